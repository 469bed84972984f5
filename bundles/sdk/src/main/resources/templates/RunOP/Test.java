package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wizeye.api.render.RunContext;

final class __CLASS__Test {
  @Test
  void rendersTheMainPassForThreeFrames() {
    StandIn<RunContext> context =
        new StandIn<>(RunContext.class).returning("mainPass", "Main").returning("frame", 7.0);
    new __CLASS__().run(context.get());
    assertEquals(
        List.of("renderPass[Main, 7.0]", "renderPass[Main, 8.0]", "renderPass[Main, 9.0]"),
        context.calls());
  }
}
