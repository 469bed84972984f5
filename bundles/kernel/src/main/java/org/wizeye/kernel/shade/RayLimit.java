package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;

/** The place at whose distance a point's rays end, if there is one. */
final class RayLimit {
  /** Rays stop this much short of their target, which covers the rounding of the distance. */
  static final double SHORT_OF_TARGET = 1 - 0x1p-20;

  final Triple place = new Triple();
  boolean active;

  void set(Triple limit) {
    place.set(limit);
    active = true;
  }

  void set(RayLimit other) {
    place.set(other.place);
    active = other.active;
  }

  /** How far a ray from an origin may go. */
  float from(Triple origin) {
    if (!active) {
      return Float.POSITIVE_INFINITY;
    }
    double x = place.x - origin.x;
    double y = place.y - origin.y;
    double z = place.z - origin.z;
    return (float) (Math.sqrt(x * x + y * y + z * z) * SHORT_OF_TARGET);
  }
}
