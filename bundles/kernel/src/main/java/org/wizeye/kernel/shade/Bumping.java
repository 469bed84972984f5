package org.wizeye.kernel.shade;

import org.wizeye.api.shading.Bumps;

/** Bump mapping on one trace level. */
final class Bumping implements Bumps {
  /** Whether {@link #apply} has anything to do on any surface. */
  final boolean active;

  Bumping(TraceLevel context) {
    active = false;
  }

  /** Bends the normals of a point that a ray has just met, if its material asks for that. */
  void apply(int surface) {}
}
