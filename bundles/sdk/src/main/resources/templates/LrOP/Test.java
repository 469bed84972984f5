package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.ShadeContext;

final class __CLASS__Test {
  private static ShadeContext at(double x) {
    return new StandIn<>(ShadeContext.class).returning("position", new Triple(x, 0, 0)).get();
  }

  @Test
  void ringsAreDarkestHalfwayBetweenTheirPeaks() {
    __CLASS__ operator = new __CLASS__();
    Setup setup = new StandIn<>(Setup.class).withParameters(operator, Map.of()).get();
    Layer layer = operator.prepare(setup).orElseThrow();
    assertEquals(1, layer.number(at(0.1)), 1e-9);
    Triple colour = new Triple();
    layer.colour(at(0.15), colour);
    assertEquals(0.8 * 0.2, colour.x, 1e-9);
  }
}
