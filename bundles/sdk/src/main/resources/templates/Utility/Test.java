package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Console;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;

final class __CLASS__Test {
  @Test
  void eachStopDoublesTheLight() {
    __CLASS__ operator = new __CLASS__();
    StandIn<Console> console = new StandIn<>(Console.class);
    operator.process(
        new StandIn<>(Setup.class)
            .withParameters(operator, Map.of("Stops", Value.of(2)))
            .returning("console", console.get())
            .get());
    assertEquals(List.of("print[+1: x2\n]", "print[+2: x4\n]"), console.calls());
  }
}
