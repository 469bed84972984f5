package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.render.Tracer;

final class __CLASS__Test {
  private final Triple colour = new Triple(9, 9, 9);
  private final Triple opacity = new Triple(9, 9, 9);

  private void estimate(boolean hit) {
    __CLASS__ operator = new __CLASS__();
    Tracer tracer =
        new StandIn<>(Tracer.class)
            .returning("intersect", hit)
            .returning("facingNormal", new Triple(0, 0.8, 0.6))
            .returning("view", new Triple(0, 0, 1))
            .get();
    operator
        .prepare(new StandIn<>(Setup.class).withParameters(operator, Map.of()).get())
        .estimate(tracer, colour, opacity);
  }

  @Test
  void slantedSurfaceIsDimmedByItsCosine() {
    estimate(true);
    assertEquals(0.8 * 0.6, colour.x, 1e-9);
    assertEquals(1, opacity.x);
  }

  @Test
  void rayThatMeetsNothingIsClear() {
    estimate(false);
    assertEquals(0, colour.largest());
    assertEquals(0, opacity.largest());
  }
}
