package org.wizeye.config.store;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;
import org.wizeye.config.Revision;
import org.wizeye.config.Snapshot;

/**
 * All that the snapshot file holds.
 *
 * @param schema of config.orn, so that a newer one is refused without being opened
 * @param change identifies the last change; "" before the first
 */
record State(
    int schema,
    String change,
    int lastRevision,
    Map<String, Installed> active,
    Map<String, Map<String, Value>> siteDefaults,
    Map<String, Drop> drops,
    Optional<Redo> redo) {

  static final State EMPTY = new State(1, "", 0, Map.of(), Map.of(), Map.of(), Optional.empty());

  State {
    active = Map.copyOf(active);
    Map<String, Map<String, Value>> frozen = new HashMap<>();
    for (Map.Entry<String, Map<String, Value>> entry : siteDefaults.entrySet()) {
      if (!entry.getValue().isEmpty()) {
        frozen.put(entry.getKey(), Map.copyOf(entry.getValue()));
      }
    }
    siteDefaults = Map.copyOf(frozen);
    drops = Map.copyOf(drops);
  }

  Snapshot snapshot() {
    Map<String, Revision> revisions = new HashMap<>();
    for (Installed installed : active.values()) {
      revisions.put(installed.revision().name(), installed.revision());
    }
    return new Snapshot(revisions, siteDefaults, drops);
  }

  /** Makes a revision active, or none. */
  State with(String name, Optional<Installed> installed) {
    int last = Math.max(lastRevision, installed.map(one -> one.revision().number()).orElse(0));
    return new State(
        schema, change, last, changed(active, name, installed), siteDefaults, drops, redo);
  }

  State withDefault(String operator, String parameter, Optional<Value> value) {
    Map<String, Value> values =
        changed(siteDefaults.getOrDefault(operator, Map.of()), parameter, value);
    return new State(
        schema,
        change,
        lastRevision,
        active,
        changed(siteDefaults, operator, Optional.of(values)),
        drops,
        redo);
  }

  State withDrop(String file, Optional<Drop> drop) {
    return new State(
        schema, change, lastRevision, active, siteDefaults, changed(drops, file, drop), redo);
  }

  /** The same as a new change, which Derby does not have. */
  State pending(Redo record) {
    String next = UUID.randomUUID().toString();
    return new State(schema, next, lastRevision, active, siteDefaults, drops, Optional.of(record));
  }

  State settled(int schemaVersion) {
    return new State(
        schemaVersion, change, lastRevision, active, siteDefaults, drops, Optional.empty());
  }

  private static <T> Map<String, T> changed(Map<String, T> map, String key, Optional<T> value) {
    Map<String, T> copy = new HashMap<>(map);
    copy.compute(key, (_, _) -> value.orElse(null));
    return copy;
  }
}
