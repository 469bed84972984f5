package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Operands;
import org.wizeye.api.language.Topic;

/** The least and the greatest of four values or more. */
@Topic("Mathematics")
public final class Extremes {
  private Extremes() {}

  @Builtin(
      signature = "float min(float a, float b, float c, float d, const ptr ...)",
      help = "The least of any number of numbers.",
      pure = true)
  public static double min(Call call, double a, double b, double c, double d, Object[] rest) {
    double least = Ranges.lesser(Ranges.min(call, a, b, c), d);
    for (Object more : rest) {
      least = Ranges.lesser(least, Operands.number(more));
    }
    return least;
  }

  @Builtin(
      signature = "float max(float a, float b, float c, float d, const ptr ...)",
      help = "The greatest of any number of numbers.",
      pure = true)
  public static double max(Call call, double a, double b, double c, double d, Object[] rest) {
    double greatest = Ranges.greater(Ranges.max(call, a, b, c), d);
    for (Object more : rest) {
      greatest = Ranges.greater(greatest, Operands.number(more));
    }
    return greatest;
  }

  @Builtin(
      signature = "color min(color a, color b, color c, color d, const ptr ...)",
      help = "The least of any number of triples, component by component.",
      pure = true)
  public static void min(
      Call call, Triple a, Triple b, Triple c, Triple d, Object[] rest, Triple result) {
    Ranges.min(call, a, b, c, result);
    Ranges.min(call, result, d, result);
    for (Object more : rest) {
      Ranges.min(call, result, widened(more, d), result);
    }
  }

  @Builtin(
      signature = "color max(color a, color b, color c, color d, const ptr ...)",
      help = "The greatest of any number of triples, component by component.",
      pure = true)
  public static void max(
      Call call, Triple a, Triple b, Triple c, Triple d, Object[] rest, Triple result) {
    Ranges.max(call, a, b, c, result);
    Ranges.max(call, result, d, result);
    for (Object more : rest) {
      Ranges.max(call, result, widened(more, d), result);
    }
  }

  private static Triple widened(Object operand, Triple scratch) {
    return operand instanceof Triple triple ? triple : scratch.set(Operands.number(operand));
  }
}
