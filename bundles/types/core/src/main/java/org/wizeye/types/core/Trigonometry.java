package org.wizeye.types.core;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Angles, in radians, and the circular and hyperbolic functions. */
@Topic("Mathematics")
public final class Trigonometry {

  private Trigonometry() {}

  @Builtin(
      signature = "float radians(float degrees)",
      help = "Turns degrees into radians.",
      pure = true)
  public static double radians(Call call, double degrees) {
    return Math.toRadians(degrees);
  }

  @Builtin(
      signature = "float degrees(float radians)",
      help = "Turns radians into degrees.",
      pure = true)
  public static double degrees(Call call, double radians) {
    return Math.toDegrees(radians);
  }

  @Builtin(
      signature = "float sin(float angle)",
      help = "The sine of an angle in radians.",
      pure = true)
  public static double sin(Call call, double angle) {
    return Math.sin(angle);
  }

  @Builtin(
      signature = "float cos(float angle)",
      help = "The cosine of an angle in radians.",
      pure = true)
  public static double cos(Call call, double angle) {
    return Math.cos(angle);
  }

  @Builtin(
      signature = "float tan(float angle)",
      help = "The tangent of an angle in radians.",
      pure = true)
  public static double tan(Call call, double angle) {
    return Math.tan(angle);
  }

  @Builtin(
      signature = "float asin(float x)",
      help = "The angle from -PI/2 to PI/2 whose sine is x.",
      pure = true)
  public static double asin(Call call, double x) {
    return Math.asin(x);
  }

  @Builtin(
      signature = "float acos(float x)",
      help = "The angle from 0 to PI whose cosine is x.",
      pure = true)
  public static double acos(Call call, double x) {
    return Math.acos(x);
  }

  @Builtin(
      signature = "float atan(float x)",
      help = "The angle from -PI/2 to PI/2 whose tangent is x.",
      pure = true)
  public static double atan(Call call, double x) {
    return Math.atan(x);
  }

  @Builtin(signature = "float atan(float y, float x)", help = "The same as atan2.", pure = true)
  public static double atan(Call call, double y, double x) {
    return Math.atan2(y, x);
  }

  @Builtin(
      signature = "float atan2(float y, float x)",
      help = "The angle from -PI to PI between the x axis and the point (x, y).",
      pure = true)
  public static double atan2(Call call, double y, double x) {
    return Math.atan2(y, x);
  }

  @Builtin(signature = "float sinh(float x)", help = "The hyperbolic sine of x.", pure = true)
  public static double sinh(Call call, double x) {
    return Math.sinh(x);
  }

  @Builtin(signature = "float cosh(float x)", help = "The hyperbolic cosine of x.", pure = true)
  public static double cosh(Call call, double x) {
    return Math.cosh(x);
  }

  @Builtin(signature = "float tanh(float x)", help = "The hyperbolic tangent of x.", pure = true)
  public static double tanh(Call call, double x) {
    return Math.tanh(x);
  }
}
