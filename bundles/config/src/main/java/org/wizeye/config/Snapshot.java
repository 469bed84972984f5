package org.wizeye.config;

import java.util.Map;
import org.wizeye.api.operator.Value;

/**
 * What is in force in a home at one moment.
 *
 * @param active by name
 * @param siteDefaults by operator and parameter
 * @param drops by the file's path within the home, with slashes
 */
public record Snapshot(
    Map<String, Revision> active,
    Map<String, Map<String, Value>> siteDefaults,
    Map<String, Drop> drops) {

  public static final Snapshot EMPTY = new Snapshot(Map.of(), Map.of(), Map.of());

  public Snapshot {
    active = Map.copyOf(active);
    siteDefaults = Map.copyOf(siteDefaults);
    drops = Map.copyOf(drops);
  }
}
