package org.wizeye.config.store;

import java.time.Instant;
import java.util.Map;
import org.wizeye.config.HistoryEntry;

/**
 * A change that is in force, but that Derby may not have yet. Its outcome is the {@link State} that
 * carries it.
 *
 * @param follows the identifier of the change before it
 * @param actions for the history, by name
 */
record Redo(String follows, Map<String, HistoryEntry.Action> actions, String who, Instant when) {
  Redo {
    actions = Map.copyOf(actions);
  }

  /** A change that this user makes now. */
  static Redo after(String follows, Map<String, HistoryEntry.Action> actions) {
    return new Redo(follows, actions, Machine.who(), Instant.now());
  }

  /** Follows nothing that any database has, so that all of the state is recovered. */
  static Redo recovery() {
    return after("lost", Map.of());
  }
}
