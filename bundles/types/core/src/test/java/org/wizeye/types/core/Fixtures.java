package org.wizeye.types.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wizeye.api.Console;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;

/** What the tests of the built-ins share. */
final class Fixtures {
  /** Keeps what a program said. */
  static final class Transcript implements Console {
    final List<String> lines = new ArrayList<>();

    @Override
    public void print(String text) {
      lines.add("print " + text);
    }

    @Override
    public void warn(String message) {
      lines.add("warn " + message);
    }
  }

  static final Call CALL = new Call(new Transcript());

  private Fixtures() {}

  static Triple xyz(double x, double y, double z) {
    return new Triple(x, y, z);
  }

  /** Checks the triple that a built-in fills. It starts as NaN, so none of it may be read. */
  static void assertGives(double x, double y, double z, Consumer<Triple> builtin) {
    Triple result = new Triple().set(Double.NaN);
    builtin.accept(result);
    assertArrayEquals(new double[] {x, y, z}, new double[] {result.x, result.y, result.z}, 1e-7);
  }

  static void assertFails(String ending, Runnable action) {
    String message = assertThrows(WizEyeException.class, action::run).getMessage();
    assertTrue(message.endsWith(ending), message);
  }
}
