package org.wizeye.api.shading;

import org.wizeye.api.Triple;

/** Where a light is and how bright, in world space. Later releases may add shapes. */
public sealed interface LightShape {
  Triple colour();

  /** Parallel light that travels along a direction; the colour is its irradiance. */
  record Distant(Triple colour, Triple direction) implements LightShape {}

  /** A point; the colour is its intensity, and irradiance is that over distance squared. */
  record Local(Triple colour, Triple position) implements LightShape {}

  /**
   * A parallelogram that shines towards {@code edgeX} cross {@code edgeY}; the colour is its
   * radiance. It casts no shadow, and the camera does not see it.
   *
   * @param samplesX with {@code samplesY}, the grid of samples that sections get
   * @param jitter from 0, at the middle of each cell of that grid, to 1, anywhere in it
   */
  record Area(
      Triple colour,
      Triple corner,
      Triple edgeX,
      Triple edgeY,
      int samplesX,
      int samplesY,
      double jitter)
      implements LightShape {}
}
