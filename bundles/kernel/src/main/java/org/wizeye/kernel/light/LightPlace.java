package org.wizeye.kernel.light;

import org.wizeye.api.Triple;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.geometry.TrianglePoint;

/** A place that was picked on a light. Reused. */
public final class LightPlace {
  /** From the lit point to the place. */
  public final Triple direction = new Triple();

  /** Where a shadow ray ends, unless the light is {@link #distant}. */
  public final Triple target = new Triple();

  /** The place, if the light is an emitting surface. */
  public final TrianglePoint onSurface;

  public boolean distant;

  /** Per steradian; infinite for a point or a single direction. */
  public double density;

  /**
   * Turns the light's colour into its irradiance on a facing surface, over the chance of the pick.
   */
  public double gain;

  public LightPlace(PlacedMeshes meshes) {
    onSurface = new TrianglePoint(meshes);
  }

  /** Aims at the {@link #target}, and returns the squared distance. */
  double aimFrom(Triple point) {
    distant = false;
    double squared = direction.setDifference(target, point).dot(direction);
    direction.scale(1 / Math.sqrt(squared));
    return squared;
  }

  /** Sets the density of a light that has an extent, and returns whether it is usable. */
  boolean spread(double density) {
    this.density = density;
    gain = 1 / density;
    return density > 0 && density < Double.POSITIVE_INFINITY;
  }
}
