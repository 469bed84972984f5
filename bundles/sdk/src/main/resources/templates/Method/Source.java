package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;
import org.wizeye.api.render.Method;
import org.wizeye.api.render.MethodOperator;

/** A rendering method. The name and the type are in the manifest too: see pom.xml. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements MethodOperator {
  @Override
  public String help() {
    return "Shows the shapes alone, as if lit by a lamp on the camera.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("Color", ParameterKind.COLOR, Value.of(0.8, 0.6, 0.4), "Of every surface.")
            .withRange(0, 1e6));
  }

  /** Runs once a pass. All threads share the result; one that keeps state must override fork. */
  @Override
  public Method prepare(Setup setup) {
    Triple tint = setup.triple("Color");
    // Runs for each camera ray. The tracer can also run materials, sample lights and bounce.
    return (tracer, colour, opacity) -> {
      if (tracer.intersect()) {
        colour.setScaled(tint, Math.abs(tracer.facingNormal().dot(tracer.view())));
        opacity.set(1);
      } else {
        colour.set(0);
        opacity.set(0);
      }
    };
  }
}
