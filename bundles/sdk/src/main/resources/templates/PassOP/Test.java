package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.operator.Value;
import org.wizeye.api.render.PassContext;

final class __CLASS__Test {
  @Test
  void rendersAnUnlitSceneSmallAndInTheStudio() {
    __CLASS__ operator = new __CLASS__();
    StandIn<PassContext> pass =
        new StandIn<>(PassContext.class)
            .withParameters(operator, Map.of("Scale", Value.of(0.25)))
            .returning("lit", false);
    operator.process(pass.get());
    assertEquals(
        List.of(
            "resolution[320, 180]",
            "method[classic]",
            "samples[8, 0.0]",
            "display[true, 0.0, neutral]",
            "addEffect[Environment]",
            "render",
            "save"),
        pass.calls());
  }
}
