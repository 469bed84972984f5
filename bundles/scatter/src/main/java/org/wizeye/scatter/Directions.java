package org.wizeye.scatter;

import org.wizeye.api.Triple;

/** The steps from two random numbers to a direction, and from one direction to another. */
final class Directions {
  private Directions() {}

  /**
   * Shirley and Chiu's concentric map, without branches. Sets x and y to a uniform point of the
   * unit disc, and returns the square of its radius, which is uniform too.
   */
  static double disc(double u, double v, Triple point) {
    double a = 2 * u - 1;
    double b = 2 * v - 1;
    double difference = Math.abs(b) - Math.abs(a);
    double radius = Math.abs(a) + Lobe.positive(difference);
    // The angle from the quadrant's diagonal is at most pi / 4, where these series err by 2e-9.
    double angle = Math.PI / 4 * difference / (radius + Double.MIN_NORMAL);
    double s = angle * angle;
    double s2 = s * s;
    double sine =
        angle * (1 - s * (1.0 / 6) + s2 * (1.0 / 120 - s * (1.0 / 5040) + s2 * (1.0 / 362880)));
    double cosine =
        1 - s * 0.5 + s2 * (1.0 / 24 - s * (1.0 / 720) + s2 * (1.0 / 40320 - s * (1.0 / 3628800)));
    double diagonal = radius * Math.sqrt(0.5);
    point.x = Math.copySign(diagonal * (cosine - sine), a);
    point.y = Math.copySign(diagonal * (cosine + sine), b);
    return radius * radius;
  }

  /** Sets the result to x, y and z in a frame whose z is a unit axis; the frame is Duff's. */
  static Triple around(Triple axis, double x, double y, double z, Triple result) {
    double sign = Math.copySign(1, axis.z);
    double a = -1 / (sign + axis.z);
    double b = axis.x * axis.y * a;
    return result.set(
        x * (1 + sign * axis.x * axis.x * a) + y * b + z * axis.x,
        x * sign * b + y * (sign + axis.y * axis.y * a) + z * axis.y,
        -x * sign * axis.x - y * axis.y + z * axis.z);
  }

  /** Mirrors the view about a unit normal, which may be the result too. */
  static Triple reflect(Triple view, Triple normal, Triple result) {
    return result.setScaled(normal, 2 * view.dot(normal)).addScaled(view, -1);
  }

  /** Refracts it likewise, or returns false if no light passes. */
  static boolean refract(Triple view, Triple normal, double index, Triple result) {
    double cosine = view.dot(normal);
    double beyond = Fresnel.cosineBeyond(cosine, index);
    result.setScaled(normal, cosine / index - beyond).addScaled(view, -1 / index);
    return cosine > 0 && beyond > 0;
  }
}
