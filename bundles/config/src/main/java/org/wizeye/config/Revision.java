package org.wizeye.config;

import java.time.Instant;
import java.util.Set;

/**
 * One installed version; see {@link NewRevision}.
 *
 * @param number counts the home's revisions from 1
 * @param digest the jar's SHA-256, in hexadecimal
 * @param who user@host
 */
public record Revision(
    int number,
    String name,
    String type,
    String version,
    Set<String> permissions,
    String origin,
    String digest,
    String who,
    Instant when) {

  public Revision {
    permissions = Set.copyOf(permissions);
  }

  /** The version with the start of the digest, which tells builds of one version apart. */
  public String label() {
    return label(version, digest);
  }

  public static String label(String version, String digest) {
    return version + "+" + digest.substring(0, 8);
  }
}
