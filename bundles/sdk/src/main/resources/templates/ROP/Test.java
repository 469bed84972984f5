package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.shading.ShadeContext;

final class __CLASS__Test {
  private static double redTowards(Triple direction) {
    __CLASS__ operator = new __CLASS__();
    Triple colour = new Triple();
    operator
        .prepare(new StandIn<>(Setup.class).withParameters(operator, Map.of()).get())
        .environment(
            new StandIn<>(ShadeContext.class)
                .returning("view", direction.scale(-1))
                .returning("colour", colour)
                .returning("opacity", new Triple())
                .get());
    return colour.x;
  }

  @Test
  void skyFadesFromTheHorizonToTheZenith() {
    assertEquals(0.2, redTowards(new Triple(0, 1, 0)), 1e-9);
    assertEquals(0.52, redTowards(new Triple(0.8, 0.6, 0)), 1e-9);
    assertEquals(1, redTowards(new Triple(0, -1, 0)), 1e-9);
  }
}
