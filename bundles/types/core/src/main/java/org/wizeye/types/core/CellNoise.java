package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Noise that is constant within each unit cell, and uniform over [0, 1) from cell to cell. */
@Topic("Noise")
public final class CellNoise {

  private CellNoise() {}

  @Builtin(
      signature = "float cellnoise(float x)",
      help = "A random number from 0 to 1 for each unit cell of a line.",
      pure = true)
  public static double cellnoise(Call call, double x) {
    return uniform(key(0, x));
  }

  @Builtin(
      signature = "vector vcellnoise(float x)",
      help = "Three random numbers from 0 to 1 for each unit cell of a line.",
      pure = true)
  public static void vcellnoise(Call call, double x, Triple result) {
    three(key(0, x), result);
  }

  @Builtin(
      signature = "float cellnoise(float x, float y)",
      help = "A random number from 0 to 1 for each unit cell of a plane.",
      pure = true)
  public static double cellnoise(Call call, double x, double y) {
    return uniform(key(key(0, x), y));
  }

  @Builtin(
      signature = "vector vcellnoise(float x, float y)",
      help = "Three random numbers from 0 to 1 for each unit cell of a plane.",
      pure = true)
  public static void vcellnoise(Call call, double x, double y, Triple result) {
    three(key(key(0, x), y), result);
  }

  @Builtin(
      signature = "float cellnoise(point p)",
      help = "A random number from 0 to 1 for each unit cell of space.",
      pure = true)
  public static double cellnoise(Call call, Triple p) {
    return uniform(key(p));
  }

  @Builtin(
      signature = "vector vcellnoise(point p)",
      help = "Three random numbers from 0 to 1 for each unit cell of space.",
      pure = true)
  public static void vcellnoise(Call call, Triple p, Triple result) {
    three(key(p), result);
  }

  @Builtin(
      signature = "float cellnoise(point p, float t)",
      help = "A random number from 0 to 1 for each unit cell of space and time.",
      pure = true)
  public static double cellnoise(Call call, Triple p, double t) {
    return uniform(key(key(p), t));
  }

  @Builtin(
      signature = "vector vcellnoise(point p, float t)",
      help = "Three random numbers from 0 to 1 for each unit cell of space and time.",
      pure = true)
  public static void vcellnoise(Call call, Triple p, double t, Triple result) {
    three(key(key(p), t), result);
  }

  private static long key(Triple p) {
    return key(key(key(0, p.x), p.y), p.z);
  }

  /** Stirs one more coordinate's cell into a key, with the steps of SplitMix64. */
  private static long key(long key, double coordinate) {
    long bits = key + ((long) Math.floor(coordinate) + 1) * 0x9E3779B97F4A7C15L + 1;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  private static double uniform(long key) {
    return (key >>> 11) * 0x1p-53;
  }

  private static void three(long key, Triple result) {
    // The complement keeps y and z apart from the noise of one more dimension.
    result.set(uniform(key), uniform(key(~key, 1)), uniform(key(~key, 2)));
  }
}
