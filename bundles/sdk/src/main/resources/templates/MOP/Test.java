package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.Closures;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.ShadeContext;

final class __CLASS__Test {
  private static List<String> closuresAt(double height) {
    __CLASS__ operator = new __CLASS__();
    Map<String, Value> values = Map.of("Color", Value.of(0, 0.5, 1), "Frequency", Value.of(2));
    StandIn<Closures> closures = new StandIn<>(Closures.class);
    operator
        .prepare(new StandIn<>(MaterialSetup.class).withParameters(operator, values).get())
        .scatter(
            new StandIn<>(ShadeContext.class)
                .returning("position", new Triple(0, height, 0))
                .returning("facingNormal", new Triple(0, 0, 1))
                .returning("closures", closures.get())
                .get());
    return closures.calls();
  }

  @Test
  void stripesAlternateWithGrey() {
    assertEquals(List.of("diffuse[0.0,0.5,1.0, 0.0,0.0,1.0]"), closuresAt(0.2));
    assertEquals(List.of("diffuse[0.8,0.8,0.8, 0.0,0.0,1.0]"), closuresAt(0.3));
    assertEquals(closuresAt(0.2), closuresAt(-0.3));
  }
}
