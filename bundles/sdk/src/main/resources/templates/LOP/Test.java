package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightSetup;
import org.wizeye.api.shading.ShadeContext;

final class __CLASS__Test {
  private final __CLASS__ operator = new __CLASS__();
  private final Light light =
      operator.prepare(
          new StandIn<>(LightSetup.class)
              .withParameters(operator, Map.of("Frequency", Value.of(1)))
              .answering("vectorToWorld", arguments -> arguments[0])
              .get());

  private double redAt(double x) {
    Triple colour = new Triple().set(light.shape().colour());
    light.visibility(new StandIn<>(ShadeContext.class).get(), new Triple(x, 0, 0), colour);
    return colour.x;
  }

  @Test
  void slatsStopHalfOfTheLight() {
    assertEquals(3, redAt(0.25));
    assertEquals(0, redAt(0.75));
    assertEquals(3, redAt(-0.75));
  }
}
