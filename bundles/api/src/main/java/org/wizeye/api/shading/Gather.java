package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** Rays from one place, spread evenly over a cone. A ray is sent only when it is asked about. */
@ProviderType
public interface Gather {
  int rays();

  /** Makes one of the rays the one that the other methods speak of. */
  void select(int ray);

  Triple direction();

  /** Sets the direction of any of the rays, and leaves the trace stack as it is. */
  void direction(int ray, Triple result);

  /** Finds what the ray meets, and runs no material. */
  RayHit hit();

  /** The radiance that comes back along the ray. */
  Triple colour();
}
