package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual's reference is what the declarations give. */
final class ReferenceIT extends ProductCase {
  @Test
  void theManualHasTodaysReference() throws IOException {
    Path page = Path.of(System.getProperty("wizeye.root"), "docs", "reference.md");
    assertIterableEquals(
        Files.readAllLines(page),
        studio.run("op", "reference").succeeded().out().lines().toList(),
        "docs/reference.md is stale; run releng/write-reference");
  }

  @Test
  void everyLinkLeadsToOneHeading() {
    String reference = studio.run("op", "reference").succeeded().out();
    List<String> anchors =
        reference
            .lines()
            .filter(line -> line.startsWith("#"))
            .map(line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-')
                    .replaceAll("[^\\w-]", ""))
            .toList();
    List<String> links =
        Pattern.compile("]\\(#(.*?)\\)")
            .matcher(reference)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertTrue(links.contains("mop"), links.toString());
    links.forEach(link -> assertEquals(1, Collections.frequency(anchors, link), link));
  }
}
