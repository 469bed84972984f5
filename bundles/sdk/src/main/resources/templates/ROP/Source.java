package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.Effect;
import org.wizeye.api.shading.RenderingOperator;
import org.wizeye.api.shading.ShadeContext;

/** What surrounds the objects. The name and the type are in the manifest too: see pom.xml. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements RenderingOperator {
  @Override
  public String help() {
    return "A clear sky that lights the scene.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("Color", ParameterKind.COLOR, Value.of(0.2, 0.4, 1), "Radiance straight up.")
            .withRange(0, 1e6),
        Parameter.of("Horizon", ParameterKind.COLOR, Value.of(1, 0.9, 0.8), "Radiance low down.")
            .withRange(0, 1e6));
  }

  /** Runs once a frame. All threads share the result, so it must not change. */
  @Override
  public Effect prepare(Setup setup) {
    return new Gradient(setup.triple("Color"), setup.triple("Horizon"));
  }

  private record Gradient(Triple zenith, Triple horizon) implements Effect {
    /** Runs for any ray that leaves the scene. The view points back along that ray. */
    @Override
    public void environment(ShadeContext context) {
      double up = Math.max(0, -context.view().y);
      context.colour().addScaled(horizon, 1 - up).addScaled(zenith, up);
      context.opacity().set(1);
    }

    /** The side of the table by which WizEye aims rays at the sky's bright parts. */
    @Override
    public int environmentDetail() {
      return 64;
    }
  }
}
