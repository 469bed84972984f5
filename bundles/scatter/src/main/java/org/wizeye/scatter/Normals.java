package org.wizeye.scatter;

import org.wizeye.api.Triple;

/**
 * Bends impossible shading normals back, in place and without a jump. Both methods return the
 * cosine between the new normal and the view, and never change the geometric normal.
 */
final class Normals {
  /** Keeps the formulas that divide by the view's cosine finite. */
  static final double LEAST_COSINE = 1e-6;

  /** The sine of the lowest angle at which a bent normal reflects the view. */
  private static final double LOWEST_REFLECTION = 0.01;

  private Normals() {}

  /** Makes the normal a unit vector that does not face away from the view. */
  static double faceView(Triple normal, Triple view, Triple geometric) {
    double cosine = normal.dot(view);
    boolean sound = cosine >= LEAST_COSINE && Math.abs(normal.dot(normal) - 1) < 1e-6;
    return sound ? cosine : repair(normal, view, geometric);
  }

  /** Also makes it reflect the view above the geometric surface. */
  static double reflectAbove(Triple normal, Triple view, Triple geometric) {
    double cosine = faceView(normal, view, geometric);
    double viewHeight = view.dot(geometric);
    double height = 2 * cosine * normal.dot(geometric) - viewHeight;
    double lowest = 0.9 * viewHeight < LOWEST_REFLECTION ? 0.9 * viewHeight : LOWEST_REFLECTION;
    if (height >= lowest || same(normal, geometric)) {
      return cosine;
    }
    // Lifts the reflection to the lowest height, and takes the normal halfway to it.
    Triple level = normal.scale(2 * cosine).addScaled(view, -1).addScaled(geometric, -height);
    double length = level.length();
    if (length > 1e-9 && viewHeight > LEAST_COSINE) {
      level.scale(Math.sqrt(1 - lowest * lowest) / length);
      level.addScaled(geometric, lowest).add(view).normalize();
    } else {
      normal.set(geometric);
    }
    return Math.max(normal.dot(view), LEAST_COSINE);
  }

  private static double repair(Triple normal, Triple view, Triple geometric) {
    if (same(normal, geometric) || !(normal.normalize().dot(normal) > 0.5)) {
      normal.set(geometric);
    } else if (normal.dot(view) < LEAST_COSINE) {
      normal.addScaled(view, LEAST_COSINE - normal.dot(view)).normalize();
    }
    return Math.max(normal.dot(view), LEAST_COSINE);
  }

  private static boolean same(Triple a, Triple b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
  }
}
