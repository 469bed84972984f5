package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** A place on a surface that UV rendering shades. Reused; keep it no longer than the call. */
@ProviderType
public interface UvPoint {
  /**
   * The point, seen from the front along its normal. Its s and t are the guide's, and its image
   * position is in cells from the top left corner. Layers keep their own coordinates.
   */
  ShadeContext context();

  /** Sets one estimate of the irradiance about N, as the pass's method finds it. */
  void irradiance(Triple result);
}
