package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Signs, whole and fractional parts, remainders, and tests for numbers that are not finite. */
@Topic("Mathematics")
public final class Rounding {

  private Rounding() {}

  @Builtin(signature = "int abs(int x)", help = "The value of x without its sign.", pure = true)
  public static int abs(Call call, int x) {
    return Math.abs(x);
  }

  @Builtin(signature = "float abs(float x)", help = "The value of x without its sign.", pure = true)
  public static double abs(Call call, double x) {
    return Math.abs(x);
  }

  @Builtin(
      signature = "vector abs(vector a)",
      help = "Each component without its sign.",
      pure = true)
  public static void abs(Call call, Triple a, Triple result) {
    result.set(Math.abs(a.x), Math.abs(a.y), Math.abs(a.z));
  }

  @Builtin(
      signature = "float sign(float x)",
      help = "-1, 0 or 1, as x is negative, zero or positive.",
      pure = true)
  public static double sign(Call call, double x) {
    return Math.signum(x);
  }

  @Builtin(
      signature = "float floor(float x)",
      help = "The largest whole number that is not above x.",
      pure = true)
  public static double floor(Call call, double x) {
    return Math.floor(x);
  }

  @Builtin(signature = "vector floor(vector a)", help = "Rounds each component down.", pure = true)
  public static void floor(Call call, Triple a, Triple result) {
    result.set(Math.floor(a.x), Math.floor(a.y), Math.floor(a.z));
  }

  @Builtin(
      signature = "float ceil(float x)",
      help = "The smallest whole number that is not below x.",
      pure = true)
  public static double ceil(Call call, double x) {
    return Math.ceil(x);
  }

  @Builtin(
      signature = "float round(float x)",
      help = "The nearest whole number, with halves going away from zero.",
      pure = true)
  public static double round(Call call, double x) {
    // Adding a full half would carry the number just below 0.5 up to 1.
    return Math.copySign(Math.floor(Math.abs(x) + Math.nextDown(0.5)), x);
  }

  @Builtin(
      signature = "float trunc(float x)",
      help = "Drops the fraction of x, towards zero.",
      pure = true)
  public static double trunc(Call call, double x) {
    return Math.copySign(Math.floor(Math.abs(x)), x);
  }

  @Builtin(
      signature = "float frac(float x)",
      help = "x - floor(x), from 0 up to but not including 1.",
      pure = true)
  public static double frac(Call call, double x) {
    return Ranges.lesser(x - Math.floor(x), Math.nextDown(1.0));
  }

  @Builtin(
      signature = "float mod(float a, float b)",
      help = "The remainder of a / b with the sign of b, so that it repeats through zero.",
      pure = true)
  public static double mod(Call call, double a, double b) {
    double rest = a - b * Math.floor(a / b);
    // Rounding can carry the remainder just past either end of its range.
    return rest * b < 0 || Math.abs(rest) >= Math.abs(b) ? 0 : rest;
  }

  @Builtin(
      signature = "vector mod(vector a, vector b)",
      help = "The mod of each component.",
      pure = true)
  public static void mod(Call call, Triple a, Triple b, Triple result) {
    result.set(mod(call, a.x, b.x), mod(call, a.y, b.y), mod(call, a.z, b.z));
  }

  @Builtin(
      signature = "float fmod(float a, float b)",
      help = "The remainder of a / b with the sign of a, as in C.",
      pure = true)
  public static double fmod(Call call, double a, double b) {
    return a % b;
  }

  @Builtin(signature = "int isnan(float x)", help = "1 if x is not a number, else 0.", pure = true)
  public static int isnan(Call call, double x) {
    return Double.isNaN(x) ? 1 : 0;
  }

  @Builtin(signature = "int isinf(float x)", help = "1 if x is infinite, else 0.", pure = true)
  public static int isinf(Call call, double x) {
    return Double.isInfinite(x) ? 1 : 0;
  }

  @Builtin(
      signature = "int isfinite(float x)",
      help = "1 if x is a number and not infinite, else 0.",
      pure = true)
  public static int isfinite(Call call, double x) {
    return Double.isFinite(x) ? 1 : 0;
  }
}
