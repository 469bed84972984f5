package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.Property;
import org.wizeye.api.shading.PropertyOperator;
import org.wizeye.api.shading.ShadeContext;

/** A property: one part of a material such as Wizard. The name and the type are in pom.xml too. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements PropertyOperator {
  @Override
  public String help() {
    return "A glow where the surface turns away.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("Color", ParameterKind.COLOR, Value.of(0.8, 0.1, 0.1), "The rim's radiance.")
            .withRange(0, 1e6));
  }

  /** Runs once a frame for each use in a material. */
  @Override
  public Property prepare(MaterialSetup setup) {
    return new Rim(setup.triple("Color"));
  }

  /** All threads share it, and call it for each point: change nothing, and allocate nothing. */
  private record Rim(Triple radiance) implements Property {
    @Override
    public String finishType() {
      return "color";
    }

    @Override
    public void finish(ShadeContext context, Triple value) {
      value.setScaled(radiance, 1 - Math.abs(context.facingNormal().dot(context.view())));
    }
  }
}
