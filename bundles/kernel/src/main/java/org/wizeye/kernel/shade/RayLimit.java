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
    return active ? (float) (distance(origin) * SHORT_OF_TARGET) : Float.POSITIVE_INFINITY;
  }

  private double distance(Triple origin) {
    double x = place.x - origin.x;
    double y = place.y - origin.y;
    double z = place.z - origin.z;
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Whether a ray points straight at the place, and that is near enough to aim at. */
  boolean liesOn(Triple origin, Triple direction) {
    double along =
        (place.x - origin.x) * direction.x
            + (place.y - origin.y) * direction.y
            + (place.z - origin.z) * direction.z;
    return active && along < 1e15 && along > distance(origin) * (1 - 1e-12);
  }
}
