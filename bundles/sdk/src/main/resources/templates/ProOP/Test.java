package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.ShadeContext;

final class __CLASS__Test {
  @Test
  void theRimGlowsAsTheSurfaceTurnsAway() {
    __CLASS__ operator = new __CLASS__();
    ShadeContext slanted =
        new StandIn<>(ShadeContext.class)
            .returning("facingNormal", new Triple(0.8, 0, 0.6))
            .returning("view", new Triple(0, 0, 1))
            .get();
    Triple value = new Triple();
    operator
        .prepare(new StandIn<>(MaterialSetup.class).withParameters(operator, Map.of()).get())
        .finish(slanted, value);
    assertEquals(0.8 * 0.4, value.x, 1e-9);
  }
}
