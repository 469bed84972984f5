package org.wizeye.config;

import java.time.Instant;
import java.util.Optional;

/**
 * One change to what is active under a name.
 *
 * @param active what was active after it
 */
public record HistoryEntry(Action action, Optional<Revision> active, String who, Instant when) {
  /**
   * What was done. RECOVERED is a revision that was taken from the snapshot into a new database.
   */
  public enum Action {
    INSTALLED,
    ROLLED_BACK,
    REMOVED,
    RECOVERED
  }
}
