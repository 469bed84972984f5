package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * The closures of one point, for one view. Directions are unit vectors in world space that point
 * away from the surface. A closure counts if {@code components} has both its side and its kind.
 */
@ProviderType
public interface Bsdf {
  int DIFFUSE = 1;
  int GLOSSY = 2;

  /** Scatters into single directions, so it can be sampled but not evaluated. */
  int SPECULAR = 4;

  int REFLECTION = 8;
  int TRANSMISSION = 16;
  int ALL = DIFFUSE | GLOSSY | SPECULAR | REFLECTION | TRANSMISSION;

  /** Whether any closure counts. */
  boolean has(int components);

  /**
   * Sets {@code value} to the BSDF times the cosine at the surface, for light from a direction.
   *
   * @return the density per steradian with which {@link #sample} picks that direction
   */
  double evaluate(Triple direction, int components, Triple value);

  /** Picks a direction from two numbers in [0, 1), or returns false if the light is absorbed. */
  boolean sample(double u, double v, int components, BsdfSample sample);

  /** Sets {@code albedo} to about the part of uniform light that the closures return. */
  void albedo(int components, Triple albedo);

  /** The sum of the emission closures. Read it only; so too the next two. */
  Triple emission();

  Triple transparency();

  Triple absorption();
}
