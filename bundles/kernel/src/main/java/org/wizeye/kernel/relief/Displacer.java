package org.wizeye.kernel.relief;

import org.wizeye.api.Triple;

/** Asks materials where the points of their surfaces go. Each thread has its own. */
public interface Displacer {
  /** An offset must be shorter than this, which leaves room in 32 bits. */
  double FARTHEST = 1e30;

  /**
   * Sets how a place on a triangle moves, in world space.
   *
   * @param mesh its index among the placed meshes
   * @param width the size of the detail that can show there
   */
  void offset(int mesh, int triangle, double u, double v, double width, Triple result);
}
