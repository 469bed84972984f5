package org.wizeye.config;

import java.util.List;
import java.util.Map;

/**
 * What came of a file in one of the home's folders, so that no process reads it twice.
 *
 * @param sources the files that were read for it: relative if within the home, else absolute
 * @param fingerprint of their sizes and times
 * @param digests the jars that it last gave, by name
 * @param refusal why it was last refused; "" if it was not
 */
public record Drop(
    List<String> sources, String fingerprint, Map<String, String> digests, String refusal) {
  public Drop {
    sources = List.copyOf(sources);
    digests = Map.copyOf(digests);
  }
}
