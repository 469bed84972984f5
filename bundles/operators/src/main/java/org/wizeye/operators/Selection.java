package org.wizeye.operators;

import java.util.List;
import java.util.Map;
import org.wizeye.api.operator.Value;

/**
 * Which updates are in force, and the site's defaults.
 *
 * @param siteDefaults by operator and parameter
 */
public record Selection(List<Update> updates, Map<String, Map<String, Value>> siteDefaults) {
  public static final Selection NONE = new Selection(List.of(), Map.of());

  public Selection {
    updates = List.copyOf(updates);
    siteDefaults = Map.copyOf(siteDefaults);
  }
}
