package org.wizeye.scene;

import java.util.List;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;

/** An LrOP on a parameter, and how its result joins what lies beneath. */
public record AssignedLayer(Assignment layer, Blend blend) {
  /** How a layer's result joins what lies beneath. */
  public enum Blend {
    REPLACE,
    MULTIPLY
  }

  /** What {@link #with} takes, declared as an operator's parameters are. */
  public static final List<Parameter> SETTINGS =
      List.of(
          new Parameter(
              "Blend",
              ParameterKind.CHOICE,
              Value.of("Replace"),
              List.of("Replace", "Multiply"),
              0,
              0,
              "How the layer joins what lies beneath.",
              List.of()));

  /** With the default of every setting. */
  public static AssignedLayer of(Assignment layer) {
    return new AssignedLayer(layer, Blend.REPLACE);
  }

  /** Changes one of the {@link #SETTINGS}, and fails if there is none such or the value misfits. */
  public AssignedLayer with(String setting, Value value) {
    new Parameters("a layer", SETTINGS).check(setting, value);
    return new AssignedLayer(
        layer, value.equals(Value.of("Replace")) ? Blend.REPLACE : Blend.MULTIPLY);
  }

  public AssignedLayer withLayer(Assignment other) {
    return new AssignedLayer(other, blend);
  }
}
