package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Mixtures and steps. */
@Topic("Mathematics")
public final class Blends {

  private Blends() {}

  @Builtin(
      signature = "float mix(float a, float b, float amount)",
      help = "Goes from a to b as the amount goes from 0 to 1.",
      pure = true)
  public static double mix(Call call, double a, double b, double amount) {
    return a * (1 - amount) + b * amount;
  }

  @Builtin(
      signature = "color mix(color a, color b, float amount)",
      help = "Goes from a to b as the amount goes from 0 to 1.",
      pure = true)
  public static void mix(Call call, Triple a, Triple b, double amount, Triple result) {
    result.setScaled(a, 1 - amount).addScaled(b, amount);
  }

  @Builtin(
      signature = "color mix(color a, color b, color amount)",
      help = "Goes from a to b by a separate amount for each component.",
      pure = true)
  public static void mix(Call call, Triple a, Triple b, Triple amount, Triple result) {
    result.set(
        mix(call, a.x, b.x, amount.x),
        mix(call, a.y, b.y, amount.y),
        mix(call, a.z, b.z, amount.z));
  }

  @Builtin(
      signature = "float step(float edge, float x)",
      help = "0 if x is below the edge, else 1.",
      pure = true)
  public static double step(Call call, double edge, double x) {
    return x < edge ? 0 : 1;
  }

  @Builtin(
      signature = "float smoothstep(float low, float high, float x)",
      help = "0 below low, 1 from high on, and a smooth cubic between them.",
      pure = true)
  public static double smoothstep(Call call, double low, double high, double x) {
    if (x < low) {
      return 0;
    }
    if (x >= high) {
      return 1;
    }
    double t = (x - low) / (high - low);
    return t * t * (3 - 2 * t);
  }

  @Builtin(
      signature = "float filterstep(float edge, float x, float width)",
      help = "The average of step(edge, x) over a range of this width centred on x.",
      pure = true)
  public static double filterstep(Call call, double edge, double x, double width) {
    return width == 0
        ? step(call, edge, x)
        : Ranges.limit((x - edge) / Math.abs(width) + 0.5, 0, 1);
  }
}
