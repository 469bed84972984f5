package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * How the point changes from one pixel to the next: rightwards in dx, and downwards in dy. It
 * follows the ray through mirrors and glass, and is worked out only when asked for. After a rough
 * bounce, or where no ray led, it is a disc as wide as the ray.
 */
@ProviderType
public interface Footprint {
  /** Of P, in the triangle's plane. */
  void position(Triple dx, Triple dy);

  /** Of N. */
  void normal(Triple dx, Triple dy);

  /** Of a channel's s and t, as x and y. */
  void coordinates(int channel, Triple dx, Triple dy);

  /** Of the vertex colour. */
  void vertexColour(Triple dx, Triple dy);

  /** How fast N turns: the root of the mean square of its two derivatives. */
  double curvature();

  /** By how much a pixel's rays diverge as they arrive, in radians. */
  double coneAngle();

  /** How wide they are together, across their direction. */
  double coneDiameter();

  /**
   * The part of a pixel's width that one sample stands for. Filter over the derivatives times this.
   */
  double sampleShare();
}
