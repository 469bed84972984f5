package org.wizeye.scene.importing;

import org.wizeye.api.operator.Value;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;

/** Gathers an operator's assignment, with only the values that differ from their defaults. */
public final class Settings {
  private Assignment assignment;

  public Settings(String operator) {
    assignment = Assignment.of(operator);
  }

  public void set(String parameter, Value value, Value usual) {
    if (!value.equals(usual) || assignment.values().containsKey(parameter)) {
      assignment = assignment.with(parameter, value);
    }
  }

  public void set(String parameter, double value, double usual) {
    set(parameter, Value.of(value), Value.of(usual));
  }

  public void set(String parameter, String value, String usual) {
    set(parameter, Value.of(value), Value.of(usual));
  }

  public void layer(String parameter, Assignment layer, AssignedLayer.Blend blend) {
    assignment = assignment.withLayer(parameter, new AssignedLayer(layer, blend));
  }

  public Assignment assignment() {
    return assignment;
  }
}
