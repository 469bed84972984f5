package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;

/** Curves through or near a list of knots. The first knot decides between numbers and triples. */
public final class Splines {

  private Splines() {}

  @Builtin(
      signature = "float spline(float t, float first, const ptr ...)",
      help =
          "The Catmull-Rom curve from the second knot to the last but one, as t goes from 0 to 1.",
      pure = true)
  public static double spline(Call call, double t, double first, Object[] rest) {
    return SplineBasis.CATMULL_ROM.evaluate(t, first, rest, SplineBasis.SCALAR);
  }

  @Builtin(
      signature = "float spline(string basis, float t, float first, const ptr ...)",
      help = "A curve on the catmull-rom, b-spline, bezier, hermite or linear basis.",
      pure = true)
  public static double spline(Call call, String basis, double t, double first, Object[] rest) {
    return SplineBasis.named(basis).evaluate(t, first, rest, SplineBasis.SCALAR);
  }

  @Builtin(
      signature = "color spline(float t, color first, const ptr ...)",
      help = "The Catmull-Rom curve through triples.",
      pure = true)
  public static void spline(Call call, double t, Triple first, Object[] rest, Triple result) {
    triple(SplineBasis.CATMULL_ROM, t, first, rest, result);
  }

  @Builtin(
      signature = "color spline(string basis, float t, color first, const ptr ...)",
      help = "A curve of triples on a named basis.",
      pure = true)
  public static void spline(
      Call call, String basis, double t, Triple first, Object[] rest, Triple result) {
    triple(SplineBasis.named(basis), t, first, rest, result);
  }

  private static void triple(
      SplineBasis basis, double t, Triple first, Object[] rest, Triple result) {
    result.set(
        basis.evaluate(t, first.x, rest, 0),
        basis.evaluate(t, first.y, rest, 1),
        basis.evaluate(t, first.z, rest, 2));
  }
}
