package org.wizeye.api.shading;

import java.util.List;
import org.wizeye.api.Triple;

/**
 * Where a light is and how bright, in world space. Later releases may add shapes. None casts a
 * shadow, and the camera sees none.
 *
 * <p>Sections get a fixed number of samples of a shape that has an extent. A {@code jitter} of 0
 * puts each in the middle of its cell, and 1 anywhere in it.
 */
public sealed interface LightShape {
  Triple colour();

  /** Parallel light that travels along a direction; the colour is its irradiance. */
  record Distant(Triple colour, Triple direction) implements LightShape {}

  /**
   * A point; the colour is its intensity, and irradiance is that over distance squared.
   *
   * @param axis for operators to read; the light shines all round unless its visibility says
   *     otherwise
   */
  record Local(Triple colour, Triple position, Triple axis) implements LightShape {
    public Local(Triple colour, Triple position) {
      this(colour, position, new Triple(0, 0, -1));
    }
  }

  /** A line of points that shine all round; the colour is their intensity together. */
  record Linear(Triple colour, Triple start, Triple edge, int samples, double jitter)
      implements LightShape {}

  /**
   * A parallelogram that shines towards {@code edgeX} cross {@code edgeY}; the colour is its
   * radiance.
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

  /**
   * The front of one of the scene's surfaces, on all the objects that have it; the colour is its
   * radiance. Samples are spread evenly over its texture coordinates, or over its area where those
   * leave part of it out.
   *
   * @param surface its SurfId; with 0 the light is dark
   */
  record OnSurface(Triple colour, int surface, int samples, double jitter) implements LightShape {}

  /**
   * Any points, whose intensities the colour multiplies. Without any, the light is ambient: it
   * comes from all sides, and the colour is its radiance.
   */
  record Points(Triple colour, List<Local> points) implements LightShape {
    public Points {
      points = List.copyOf(points);
    }
  }
}
