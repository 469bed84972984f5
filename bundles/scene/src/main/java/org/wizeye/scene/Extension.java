package org.wizeye.scene;

import java.util.List;
import java.util.Map;
import org.wizeye.api.operator.Parameter;

/**
 * Named values and lists that any operator may look up, whatever the policy.
 *
 * @param entries each has its value as its default; a list is a label with a string for each item
 */
public record Extension(List<Parameter> entries, Map<String, Envelope> envelopes) {
  public Extension {
    entries = List.copyOf(entries);
    envelopes = Map.copyOf(envelopes);
  }
}
