package org.wizeye.kernel.relief;

import org.wizeye.api.Triple;

/** Carries the difference between a facet's normal and the smooth one over to another vector. */
public final class Turns {
  private Turns() {}

  /** Turns a vector in place, by the least rotation that takes one unit vector to another. */
  public static Triple turn(Triple from, Triple to, Triple vector) {
    double cosine = from.dot(to);
    if (cosine > -0.5) {
      // Two reflections: across the plane normal to their sum, then across that normal to the goal.
      double share = (from.dot(vector) + to.dot(vector)) / (1 + cosine);
      double height = from.dot(vector);
      vector.addScaled(from, -share).addScaled(to, 2 * height - share);
    }
    return vector;
  }
}
