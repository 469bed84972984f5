package org.wizeye.kernel.particles;

import org.wizeye.api.Triple;

/** The first thing that a particle's way meets. */
final class Contact {
  /** Of the way; infinite while nothing has been met. */
  double share;

  double depth;
  double bounce;
  double friction;
  final Triple normal = new Triple();

  /** Of the surface there. */
  final Triple velocity = new Triple();

  void clear() {
    share = Double.POSITIVE_INFINITY;
  }
}
