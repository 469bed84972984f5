package com.example;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.LayerOperator;
import org.wizeye.api.shading.ShadeContext;

/** A layer: it varies a material's parameter. The name and the type are in pom.xml too. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements LayerOperator {
  @Override
  public String help() {
    return "Soft rings around the origin, as in wood.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("Color", ParameterKind.COLOR, Value.of(0.8, 0.4, 0.1), "A ring's brightest.")
            .withRange(0, 1),
        Parameter.of("Frequency", ParameterKind.FLOAT, Value.of(10), "Rings in a unit of length.")
            .withRange(0, 1e6));
  }

  /** Runs once a frame for each parameter that has this layer. */
  @Override
  public Optional<Layer> prepare(Setup setup) {
    return Optional.of(new Rings(setup.triple("Color"), setup.number("Frequency")));
  }

  /** All threads share it, and call it for each point: change nothing, and allocate nothing. */
  private record Rings(Triple brightest, double frequency) implements Layer {
    @Override
    public double number(ShadeContext context) {
      return 0.6 + 0.4 * Math.cos(2 * Math.PI * frequency * context.position().length());
    }

    @Override
    public void colour(ShadeContext context, Triple result) {
      result.setScaled(brightest, number(context));
    }
  }
}
