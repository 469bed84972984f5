package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * The rays that one point sends, and the trace stack. A ray from P, or from the point that the last
 * ray met, clears that surface on its own. Directions must have length one.
 */
@ProviderType
public interface Rays {
  /** Ends the point's rays at the distance of a place from their origins. */
  void limit(Triple place);

  /** Lets the point's rays go on for ever, as they do at first. */
  void noLimit();

  /** Finds what a ray meets and runs no material, at any depth. See {@link #level} for the hit. */
  boolean test(Triple from, Triple direction);

  /**
   * Like {@link ShadeContext#trace}, for a ray that goes on through a clear surface: it uses up no
   * bounce, and a camera ray stays one. The radiance is multiplied by the filter.
   */
  void traceThrough(Triple from, Triple direction, Triple filter, Triple radiance);

  /**
   * One level of the trace stack: 0 is the camera ray's, and the one after this point's own is the
   * last ray that this point sent.
   */
  RayHit level(int traceLevel);

  /**
   * Starts a gather, and returns a handle that lasts until it is freed or the point is done.
   *
   * @param angle from the axis to the cone's side, in radians, up to pi
   * @param cosine whether the rays' density goes with the cosine to the axis, as diffuse light does
   */
  int startGather(Triple from, Triple axis, double angle, int rays, boolean cosine);

  Gather gather(int handle);

  void freeGather(int handle);

  /**
   * Multiplies light by what reaches a place from a direction, up to the ray limit. It stays as it
   * is while the shadow switch is off.
   *
   * @param filtered whether transparent surfaces and volumes let their share through; if not, any
   *     surface blocks it all
   */
  void shadow(Triple from, Triple direction, boolean filtered, Triple light);

  /**
   * How far a shadow ray gets from a place before any surface that casts shadows; infinite if it
   * meets none within the ray limit.
   */
  double shadowDistance(Triple from, Triple direction);
}
