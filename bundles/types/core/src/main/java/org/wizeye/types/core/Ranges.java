package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Least, greatest and clamped values. A NaN in the first argument always comes through. */
@Topic("Mathematics")
public final class Ranges {

  private Ranges() {}

  @Builtin(signature = "int min(int a, int b)", help = "The lesser of two numbers.", pure = true)
  public static int min(Call call, int a, int b) {
    return Math.min(a, b);
  }

  @Builtin(
      signature = "int min(int a, int b, int c)",
      help = "The least of three numbers.",
      pure = true)
  public static int min(Call call, int a, int b, int c) {
    return Math.min(Math.min(a, b), c);
  }

  @Builtin(
      signature = "float min(float a, float b)",
      help = "The lesser of two numbers.",
      pure = true)
  public static double min(Call call, double a, double b) {
    return lesser(a, b);
  }

  @Builtin(
      signature = "float min(float a, float b, float c)",
      help = "The least of three numbers.",
      pure = true)
  public static double min(Call call, double a, double b, double c) {
    return lesser(lesser(a, b), c);
  }

  @Builtin(
      signature = "color min(color a, color b)",
      help = "The lesser of two, component by component.",
      pure = true)
  public static void min(Call call, Triple a, Triple b, Triple result) {
    result.set(lesser(a.x, b.x), lesser(a.y, b.y), lesser(a.z, b.z));
  }

  @Builtin(
      signature = "color min(color a, color b, color c)",
      help = "The least of three, component by component.",
      pure = true)
  public static void min(Call call, Triple a, Triple b, Triple c, Triple result) {
    min(call, a, b, result);
    min(call, result, c, result);
  }

  @Builtin(signature = "int max(int a, int b)", help = "The greater of two numbers.", pure = true)
  public static int max(Call call, int a, int b) {
    return Math.max(a, b);
  }

  @Builtin(
      signature = "int max(int a, int b, int c)",
      help = "The greatest of three numbers.",
      pure = true)
  public static int max(Call call, int a, int b, int c) {
    return Math.max(Math.max(a, b), c);
  }

  @Builtin(
      signature = "float max(float a, float b)",
      help = "The greater of two numbers.",
      pure = true)
  public static double max(Call call, double a, double b) {
    return greater(a, b);
  }

  @Builtin(
      signature = "float max(float a, float b, float c)",
      help = "The greatest of three numbers.",
      pure = true)
  public static double max(Call call, double a, double b, double c) {
    return greater(greater(a, b), c);
  }

  @Builtin(
      signature = "color max(color a, color b)",
      help = "The greater of two, component by component.",
      pure = true)
  public static void max(Call call, Triple a, Triple b, Triple result) {
    result.set(greater(a.x, b.x), greater(a.y, b.y), greater(a.z, b.z));
  }

  @Builtin(
      signature = "color max(color a, color b, color c)",
      help = "The greatest of three, component by component.",
      pure = true)
  public static void max(Call call, Triple a, Triple b, Triple c, Triple result) {
    max(call, a, b, result);
    max(call, result, c, result);
  }

  @Builtin(
      signature = "int clamp(int x, int low, int high)",
      help = "Keeps x between low and high.",
      pure = true)
  public static int clamp(Call call, int x, int low, int high) {
    return Math.min(high, Math.max(low, x));
  }

  @Builtin(
      signature = "float clamp(float x, float low, float high)",
      help = "Keeps x between low and high.",
      pure = true)
  public static double clamp(Call call, double x, double low, double high) {
    return limit(x, low, high);
  }

  @Builtin(
      signature = "color clamp(color a, color low, color high)",
      help = "Keeps each component between low and high.",
      pure = true)
  public static void clamp(Call call, Triple a, Triple low, Triple high, Triple result) {
    result.set(limit(a.x, low.x, high.x), limit(a.y, low.y, high.y), limit(a.z, low.z, high.z));
  }

  static double lesser(double a, double b) {
    return b < a ? b : a;
  }

  static double greater(double a, double b) {
    return b > a ? b : a;
  }

  static double limit(double x, double low, double high) {
    return lesser(greater(x, low), high);
  }
}
