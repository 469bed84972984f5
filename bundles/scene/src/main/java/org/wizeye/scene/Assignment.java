package org.wizeye.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.api.operator.Value;

/**
 * An operator by name, with values for some of its parameters; the others keep their defaults.
 *
 * @param layers by parameter, from the bottom up; the parameter's value lies beneath them all
 * @param properties of a material, in the order in which they run: its ProOPs, and by their names
 *     alone those of its built-in properties that it has
 */
public record Assignment(
    String operator,
    Map<String, Value> values,
    Map<String, List<AssignedLayer>> layers,
    List<Assignment> properties) {

  public Assignment {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    layers = Collections.unmodifiableMap(new LinkedHashMap<>(layers));
    properties = List.copyOf(properties);
  }

  public Assignment(
      String operator, Map<String, Value> values, Map<String, List<AssignedLayer>> layers) {
    this(operator, values, layers, List.of());
  }

  public static Assignment of(String operator) {
    return new Assignment(operator, Map.of(), Map.of());
  }

  public Assignment with(String parameter, Value value) {
    Map<String, Value> changed = new LinkedHashMap<>(values);
    changed.put(parameter, value);
    return new Assignment(operator, changed, layers, properties);
  }

  /** Puts one more layer on top of a parameter. */
  public Assignment withLayer(String parameter, AssignedLayer layer) {
    List<AssignedLayer> stack = new ArrayList<>(layers.getOrDefault(parameter, List.of()));
    stack.add(layer);
    Map<String, List<AssignedLayer>> changed = new LinkedHashMap<>(layers);
    changed.put(parameter, List.copyOf(stack));
    return new Assignment(operator, values, changed, properties);
  }
}
