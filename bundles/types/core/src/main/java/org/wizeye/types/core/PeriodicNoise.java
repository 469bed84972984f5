package org.wizeye.types.core;

import static org.wizeye.types.core.GradientNoise.line;
import static org.wizeye.types.core.GradientNoise.plane;
import static org.wizeye.types.core.GradientNoise.space;
import static org.wizeye.types.core.GradientNoise.spacetime;
import static org.wizeye.types.core.GradientNoise.unsigned;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Smooth noise that tiles. Periods are rounded to whole numbers, and 0 means no period. */
@Topic("Noise")
public final class PeriodicNoise {

  private PeriodicNoise() {}

  @Builtin(
      signature = "float pnoise(float x, float period)",
      help = "Noise from 0 to 1 over a line that repeats with whole-number periods.",
      pure = true)
  public static double pnoise(Call call, double x, double period) {
    return unsigned(line(x, 0, period(period)));
  }

  @Builtin(
      signature = "vector vpnoise(float x, float period)",
      help = "Three independent periodic noises over a line.",
      pure = true)
  public static void vpnoise(Call call, double x, double period, Triple result) {
    result.set(
        unsigned(line(x, 0, period(period))),
        unsigned(line(x, 1, period(period))),
        unsigned(line(x, 2, period(period))));
  }

  @Builtin(
      signature = "float pnoise(float x, float y, float xPeriod, float yPeriod)",
      help = "Noise from 0 to 1 over a plane that repeats with whole-number periods.",
      pure = true)
  public static double pnoise(Call call, double x, double y, double xPeriod, double yPeriod) {
    return unsigned(plane(x, y, 0, period(xPeriod), period(yPeriod)));
  }

  @Builtin(
      signature = "vector vpnoise(float x, float y, float xPeriod, float yPeriod)",
      help = "Three independent periodic noises over a plane.",
      pure = true)
  public static void vpnoise(
      Call call, double x, double y, double xPeriod, double yPeriod, Triple result) {
    result.set(
        unsigned(plane(x, y, 0, period(xPeriod), period(yPeriod))),
        unsigned(plane(x, y, 1, period(xPeriod), period(yPeriod))),
        unsigned(plane(x, y, 2, period(xPeriod), period(yPeriod))));
  }

  @Builtin(
      signature = "float pnoise(point p, vector periods)",
      help = "Noise from 0 to 1 over space that repeats with whole-number periods.",
      pure = true)
  public static double pnoise(Call call, Triple p, Triple periods) {
    return unsigned(space(p, 0, period(periods.x), period(periods.y), period(periods.z)));
  }

  @Builtin(
      signature = "vector vpnoise(point p, vector periods)",
      help = "Three independent periodic noises over space.",
      pure = true)
  public static void vpnoise(Call call, Triple p, Triple periods, Triple result) {
    int x = period(periods.x);
    int y = period(periods.y);
    int z = period(periods.z);
    result.set(
        unsigned(space(p, 0, x, y, z)),
        unsigned(space(p, 1, x, y, z)),
        unsigned(space(p, 2, x, y, z)));
  }

  @Builtin(
      signature = "float pnoise(point p, float t, vector periods, float tPeriod)",
      help = "Noise from 0 to 1 over space and time that repeats with whole-number periods.",
      pure = true)
  public static double pnoise(Call call, Triple p, double t, Triple periods, double tPeriod) {
    return unsigned(
        spacetime(
            p, t, 0, period(periods.x), period(periods.y), period(periods.z), period(tPeriod)));
  }

  @Builtin(
      signature = "vector vpnoise(point p, float t, vector periods, float tPeriod)",
      help = "Three independent periodic noises over space and time.",
      pure = true)
  public static void vpnoise(
      Call call, Triple p, double t, Triple periods, double tPeriod, Triple result) {
    int x = period(periods.x);
    int y = period(periods.y);
    int z = period(periods.z);
    result.set(
        unsigned(spacetime(p, t, 0, x, y, z, period(tPeriod))),
        unsigned(spacetime(p, t, 1, x, y, z, period(tPeriod))),
        unsigned(spacetime(p, t, 2, x, y, z, period(tPeriod))));
  }

  private static int period(double length) {
    return (int) (Math.abs(length) + 0.5);
  }
}
