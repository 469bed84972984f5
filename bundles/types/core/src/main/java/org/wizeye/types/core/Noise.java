package org.wizeye.types.core;

import static org.wizeye.types.core.GradientNoise.line;
import static org.wizeye.types.core.GradientNoise.plane;
import static org.wizeye.types.core.GradientNoise.space;
import static org.wizeye.types.core.GradientNoise.spacetime;
import static org.wizeye.types.core.GradientNoise.unsigned;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;

/** Smooth noise with features about one unit wide. It has its middle value at whole coordinates. */
public final class Noise {

  private Noise() {}

  @Builtin(
      signature = "float noise(float x)",
      help = "Smooth noise from 0 to 1 over a line.",
      pure = true)
  public static double noise(Call call, double x) {
    return unsigned(line(x, 0, 0));
  }

  @Builtin(
      signature = "float snoise(float x)",
      help = "Smooth noise from -1 to 1 over a line.",
      pure = true)
  public static double snoise(Call call, double x) {
    return line(x, 0, 0);
  }

  @Builtin(
      signature = "vector vnoise(float x)",
      help = "Three independent noises from 0 to 1 over a line.",
      pure = true)
  public static void vnoise(Call call, double x, Triple result) {
    result.set(unsigned(line(x, 0, 0)), unsigned(line(x, 1, 0)), unsigned(line(x, 2, 0)));
  }

  @Builtin(
      signature = "vector vsnoise(float x)",
      help = "Three independent noises from -1 to 1 over a line.",
      pure = true)
  public static void vsnoise(Call call, double x, Triple result) {
    result.set(line(x, 0, 0), line(x, 1, 0), line(x, 2, 0));
  }

  @Builtin(
      signature = "float noise(float x, float y)",
      help = "Smooth noise from 0 to 1 over a plane.",
      pure = true)
  public static double noise(Call call, double x, double y) {
    return unsigned(plane(x, y, 0, 0, 0));
  }

  @Builtin(
      signature = "float snoise(float x, float y)",
      help = "Smooth noise from -1 to 1 over a plane.",
      pure = true)
  public static double snoise(Call call, double x, double y) {
    return plane(x, y, 0, 0, 0);
  }

  @Builtin(
      signature = "vector vnoise(float x, float y)",
      help = "Three independent noises from 0 to 1 over a plane.",
      pure = true)
  public static void vnoise(Call call, double x, double y, Triple result) {
    result.set(
        unsigned(plane(x, y, 0, 0, 0)),
        unsigned(plane(x, y, 1, 0, 0)),
        unsigned(plane(x, y, 2, 0, 0)));
  }

  @Builtin(
      signature = "vector vsnoise(float x, float y)",
      help = "Three independent noises from -1 to 1 over a plane.",
      pure = true)
  public static void vsnoise(Call call, double x, double y, Triple result) {
    result.set(plane(x, y, 0, 0, 0), plane(x, y, 1, 0, 0), plane(x, y, 2, 0, 0));
  }

  @Builtin(
      signature = "float noise(point p)",
      help = "Smooth noise from 0 to 1 over space.",
      pure = true)
  public static double noise(Call call, Triple p) {
    return unsigned(space(p, 0, 0, 0, 0));
  }

  @Builtin(
      signature = "float snoise(point p)",
      help = "Smooth noise from -1 to 1 over space.",
      pure = true)
  public static double snoise(Call call, Triple p) {
    return space(p, 0, 0, 0, 0);
  }

  @Builtin(
      signature = "vector vnoise(point p)",
      help = "Three independent noises from 0 to 1 over space.",
      pure = true)
  public static void vnoise(Call call, Triple p, Triple result) {
    result.set(
        unsigned(space(p, 0, 0, 0, 0)),
        unsigned(space(p, 1, 0, 0, 0)),
        unsigned(space(p, 2, 0, 0, 0)));
  }

  @Builtin(
      signature = "vector vsnoise(point p)",
      help = "Three independent noises from -1 to 1 over space.",
      pure = true)
  public static void vsnoise(Call call, Triple p, Triple result) {
    result.set(space(p, 0, 0, 0, 0), space(p, 1, 0, 0, 0), space(p, 2, 0, 0, 0));
  }

  @Builtin(
      signature = "float noise(point p, float t)",
      help = "Smooth noise from 0 to 1 over space and time.",
      pure = true)
  public static double noise(Call call, Triple p, double t) {
    return unsigned(spacetime(p, t, 0, 0, 0, 0, 0));
  }

  @Builtin(
      signature = "float snoise(point p, float t)",
      help = "Smooth noise from -1 to 1 over space and time.",
      pure = true)
  public static double snoise(Call call, Triple p, double t) {
    return spacetime(p, t, 0, 0, 0, 0, 0);
  }

  @Builtin(
      signature = "vector vnoise(point p, float t)",
      help = "Three independent noises from 0 to 1 over space and time.",
      pure = true)
  public static void vnoise(Call call, Triple p, double t, Triple result) {
    result.set(
        unsigned(spacetime(p, t, 0, 0, 0, 0, 0)),
        unsigned(spacetime(p, t, 1, 0, 0, 0, 0)),
        unsigned(spacetime(p, t, 2, 0, 0, 0, 0)));
  }

  @Builtin(
      signature = "vector vsnoise(point p, float t)",
      help = "Three independent noises from -1 to 1 over space and time.",
      pure = true)
  public static void vsnoise(Call call, Triple p, double t, Triple result) {
    result.set(
        spacetime(p, t, 0, 0, 0, 0, 0),
        spacetime(p, t, 1, 0, 0, 0, 0),
        spacetime(p, t, 2, 0, 0, 0, 0));
  }
}
