package org.wizeye.kernel.geometry;

import org.wizeye.api.Triple;

/**
 * How a ray changes with one step in the picture (Igehy, "Tracing Ray Differentials", 1999).
 * Reused.
 */
public final class Differential {
  public final Triple origin = new Triple();
  public final Triple direction = new Triple();

  /** Becomes one side of a cone about a ray. */
  public void setCone(Triple ray, boolean first, double width, double spread) {
    perpendicular(ray, first, origin);
    direction.setScaled(origin, spread);
    origin.scale(width);
  }

  /** Sets one of two unit vectors at right angles to each other and to a third. */
  public static Triple perpendicular(Triple unit, boolean first, Triple result) {
    boolean upright = Math.abs(unit.y) < 0.9;
    result.setCross(unit, result.set(0, upright ? 1 : 0, upright ? 0 : 1)).normalize();
    return first ? result : result.setCross(unit, result);
  }

  public void advance(double distance) {
    origin.addScaled(direction, distance);
  }

  /** Slides a step along a ray, into the plane that has a normal. */
  public static void land(Triple step, Triple ray, Triple normal) {
    double cosine = ray.dot(normal);
    step.addScaled(
        ray, -step.dot(normal) / Math.copySign(Math.max(Math.abs(cosine), 1e-6), cosine));
  }

  /** Follows a reflection at a normal that changes so much with the step. */
  public void reflect(Triple incoming, Triple normal, Triple turn) {
    double change = direction.dot(normal) + incoming.dot(turn);
    direction.addScaled(turn, -2 * incoming.dot(normal)).addScaled(normal, -2 * change);
  }

  /**
   * The same for a refraction. The ratio is the index that the ray leaves over the one it enters.
   */
  public void refract(Triple incoming, Triple outgoing, Triple normal, Triple turn, double ratio) {
    double before = incoming.dot(normal);
    double after = Math.copySign(Math.max(Math.abs(outgoing.dot(normal)), 1e-6), before);
    double change =
        (ratio * ratio * before / after - ratio) * (direction.dot(normal) + incoming.dot(turn));
    direction.scale(ratio).addScaled(turn, after - ratio * before).addScaled(normal, change);
  }
}
