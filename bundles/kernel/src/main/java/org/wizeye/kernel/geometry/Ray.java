package org.wizeye.kernel.geometry;

import org.wizeye.api.Triple;
import org.wizeye.trace.RayQuery;

/** A ray with a cone around it, for filtering textures. Reused. */
public final class Ray {
  public final Triple origin = new Triple();

  /** Of length one. */
  public final Triple direction = new Triple();

  /** The stretch that was last searched; {@code far} is infinite if nothing was met. */
  public float near;

  public float far;

  /** The cone's width at the origin. */
  public double width;

  /** The cone's angle, in radians. */
  public double spread;

  /** Whether it comes straight from the camera. */
  public boolean primary;

  /**
   * Whether it was traced from the point of the level above, and so goes on from that one's ray.
   */
  public boolean traced;

  /** How many sharp bounces it has made since it started. */
  public int turns;

  /** Starts afresh from the origin and direction as they stand. */
  public void start(double width, double spread, boolean primary) {
    this.width = width;
    this.spread = spread;
    this.primary = primary;
    near = 0;
    far = 0;
    traced = false;
    turns = 0;
  }

  public void aim(RayQuery query) {
    query.aim(
        (float) origin.x,
        (float) origin.y,
        (float) origin.z,
        (float) direction.x,
        (float) direction.y,
        (float) direction.z);
  }
}
