package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightOperator;
import org.wizeye.api.shading.LightSetup;
import org.wizeye.api.shading.LightShape;
import org.wizeye.api.shading.ShadeContext;

/** A light. The name and the type are in the manifest too: see pom.xml. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements LightOperator {
  @Override
  public String help() {
    return "Sunlight through a blind.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("Color", ParameterKind.COLOR, Value.of(3, 2.5, 2), "The irradiance.")
            .withRange(0, 1e6),
        Parameter.of("Frequency", ParameterKind.FLOAT, Value.of(5), "Slats in a unit of length.")
            .withRange(0, 1e6));
  }

  /** Runs once a frame for each lamp. Directions turn with the lamp that carries the light. */
  @Override
  public Light prepare(LightSetup setup) {
    Triple direction = setup.vectorToWorld(new Triple(0, -0.6, -0.8));
    Triple across = setup.vectorToWorld(new Triple(1, 0, 0)).scale(setup.number("Frequency"));
    return new Blind(new LightShape.Distant(setup.triple("Color"), direction), across);
  }

  private record Blind(LightShape shape, Triple across) implements Light {
    /** Runs for each point that is lit, before shadows: allocate nothing here. */
    @Override
    public void visibility(ShadeContext context, Triple point, Triple colour) {
      double slats = point.dot(across);
      if (slats - Math.floor(slats) >= 0.5) {
        colour.set(0);
      }
    }
  }
}
