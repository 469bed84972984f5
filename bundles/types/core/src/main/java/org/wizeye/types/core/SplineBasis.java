package org.wizeye.types.core;

import java.util.List;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Operands;

/** RenderMan's cubic bases. Each segment takes four knots, and the next starts a stride later. */
enum SplineBasis {
  CATMULL_ROM("catmull-rom", 1),
  B_SPLINE("b-spline", 1),
  BEZIER("bezier", 3),
  /** Knots alternate between values and slopes. */
  HERMITE("hermite", 2),
  /** Ignores the first and last knot, so that it spans what Catmull-Rom does. */
  LINEAR("linear", 1);

  /** In place of a component's number, where the knots must be plain numbers. */
  static final int SCALAR = -1;

  private static final List<SplineBasis> ALL = List.of(values());

  private final String title;
  private final int stride;

  SplineBasis(String title, int stride) {
    this.title = title;
    this.stride = stride;
  }

  static SplineBasis named(String name) {
    for (SplineBasis basis : ALL) {
      if (basis.title.equals(name) || (basis == B_SPLINE && name.equals("bspline"))) {
        return basis;
      }
    }
    List<String> names = ALL.stream().map(basis -> basis.title).toList();
    throw new WizEyeException(
        "\"" + name + "\" is not a spline basis" + Spelling.advice(name, names));
  }

  /** One component of the curve, for t from 0 to 1 over all its segments. */
  double evaluate(double t, double first, Object[] rest, int component) {
    int knots = rest.length + 1;
    if (knots < 4 || (knots - 4) % stride != 0) {
      throw new WizEyeException(
          "a "
              + title
              + " spline takes 4, "
              + (4 + stride)
              + ", "
              + (4 + 2 * stride)
              + "... knots, not "
              + knots);
    }
    int segments = (knots - 4) / stride + 1;
    double position = Ranges.limit(t, 0, 1) * segments;
    int segment = Math.min((int) position, segments - 1);
    int start = segment * stride;
    return segment(
        position - segment,
        start == 0 ? first : knot(rest[start - 1], component),
        knot(rest[start], component),
        knot(rest[start + 1], component),
        knot(rest[start + 2], component));
  }

  private double segment(double t, double a, double b, double c, double d) {
    double s = 1 - t;
    return switch (this) {
      case CATMULL_ROM -> bezier(t, b, b + (c - a) / 6, c - (d - b) / 6, c);
      case B_SPLINE ->
          bezier(t, (a + 4 * b + c) / 6, (2 * b + c) / 3, (b + 2 * c) / 3, (b + 4 * c + d) / 6);
      case BEZIER -> bezier(t, a, b, c, d);
      case HERMITE -> bezier(t, a, a + b / 3, c - d / 3, c);
      case LINEAR -> s * b + t * c;
    };
  }

  private static double bezier(double t, double a, double b, double c, double d) {
    double s = 1 - t;
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
  }

  private static double knot(Object knot, int component) {
    if (Operands.isNumber(knot)) {
      return Operands.number(knot);
    }
    if (knot instanceof Triple triple && component != SCALAR) {
      return component == 0 ? triple.x : component == 1 ? triple.y : triple.z;
    }
    throw new WizEyeException(
        "a spline's knots must be of the first knot's type, but one is " + Printf.describe(knot));
  }
}
