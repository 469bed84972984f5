package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Powers, roots, logarithms and the error function. */
@Topic("Mathematics")
public final class Powers {
  private static final double LOG_2 = Math.log(2);

  private Powers() {}

  @Builtin(
      signature = "float pow(float x, float power)",
      help = "Raises x to a power.",
      pure = true)
  public static double pow(Call call, double x, double power) {
    return Math.pow(x, power);
  }

  @Builtin(
      signature = "color pow(color a, color power)",
      help = "Raises each component to a power.",
      pure = true)
  public static void pow(Call call, Triple a, Triple power, Triple result) {
    result.set(Math.pow(a.x, power.x), Math.pow(a.y, power.y), Math.pow(a.z, power.z));
  }

  @Builtin(signature = "float exp(float x)", help = "Raises e to the power x.", pure = true)
  public static double exp(Call call, double x) {
    return Math.exp(x);
  }

  @Builtin(
      signature = "color exp(color a)",
      help = "Raises e to the power of each component.",
      pure = true)
  public static void exp(Call call, Triple a, Triple result) {
    result.set(Math.exp(a.x), Math.exp(a.y), Math.exp(a.z));
  }

  @Builtin(signature = "float log(float x)", help = "The natural logarithm of x.", pure = true)
  public static double log(Call call, double x) {
    return Math.log(x);
  }

  @Builtin(
      signature = "color log(color a)",
      help = "The natural logarithm of each component.",
      pure = true)
  public static void log(Call call, Triple a, Triple result) {
    result.set(Math.log(a.x), Math.log(a.y), Math.log(a.z));
  }

  @Builtin(
      signature = "float log(float x, float base)",
      help = "The logarithm of x to a base.",
      pure = true)
  public static double log(Call call, double x, double base) {
    return Math.log(x) / Math.log(base);
  }

  @Builtin(
      signature = "float log2(float x)",
      help = "The logarithm of x to base 2, exact for powers of 2.",
      pure = true)
  public static double log2(Call call, double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE) || (x > 0.5 && x < 1)) {
      return Math.log(x) / LOG_2;
    }
    int exponent = Math.getExponent(x);
    return exponent + Math.log(Math.scalb(x, -exponent)) / LOG_2;
  }

  @Builtin(signature = "float log10(float x)", help = "The logarithm of x to base 10.", pure = true)
  public static double log10(Call call, double x) {
    return Math.log10(x);
  }

  @Builtin(signature = "float sqrt(float x)", help = "The square root of x.", pure = true)
  public static double sqrt(Call call, double x) {
    return Math.sqrt(x);
  }

  @Builtin(
      signature = "color sqrt(color a)",
      help = "The square root of each component.",
      pure = true)
  public static void sqrt(Call call, Triple a, Triple result) {
    result.set(Math.sqrt(a.x), Math.sqrt(a.y), Math.sqrt(a.z));
  }

  @Builtin(
      signature = "float inversesqrt(float x)",
      help = "One over the square root of x.",
      pure = true)
  public static double inversesqrt(Call call, double x) {
    return 1 / Math.sqrt(x);
  }

  @Builtin(
      signature = "float hypot(float x, float y)",
      help = "The length of the vector (x, y), without overflow on the way.",
      pure = true)
  public static double hypot(Call call, double x, double y) {
    return Math.hypot(x, y);
  }

  @Builtin(
      signature = "float erf(float x)",
      help = "The error function, which rises from -1 to 1.",
      pure = true)
  public static double erf(Call call, double x) {
    if (Math.abs(x) >= 6) {
      return Math.signum(x);
    }
    // The terms of this series all have one sign, so nothing cancels.
    double term = x;
    double sum = x;
    for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
      term *= 2 * x * x / odd;
      sum += term;
    }
    return Ranges.limit(2 / Math.sqrt(Math.PI) * Math.exp(-x * x) * sum, -1, 1);
  }
}
