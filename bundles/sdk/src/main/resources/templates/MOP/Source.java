package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.Material;
import org.wizeye.api.shading.MaterialOperator;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.ShadeContext;

/** A material. The name and the type are in the manifest too: see pom.xml. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements MaterialOperator {
  @Override
  public String help() {
    return "A matte surface with level stripes.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("Color", ParameterKind.COLOR, Value.of(0.8, 0.1, 0.1), "The stripes' colour.")
            .withRange(0, 1),
        Parameter.of("Frequency", ParameterKind.FLOAT, Value.of(3), "Stripes in a unit of height.")
            .withRange(0, 1e6));
  }

  /** Runs once a frame for each surface. All threads share the result, so it must not change. */
  @Override
  public Material prepare(MaterialSetup setup) {
    Triple stripe = setup.triple("Color");
    Triple between = new Triple(0.8, 0.8, 0.8);
    double frequency = setup.number("Frequency");
    return new Material() {
      @Override
      public boolean scatters() {
        return true;
      }

      /** Runs for each point that a ray hits: allocate nothing here. */
      @Override
      public void scatter(ShadeContext context) {
        double height = context.position().y * frequency;
        Triple albedo = height - Math.floor(height) < 0.5 ? stripe : between;
        context.closures().diffuse(albedo, context.facingNormal());
      }

      /** Delete this if you add emission. */
      @Override
      public boolean emissive() {
        return false;
      }
    };
  }
}
