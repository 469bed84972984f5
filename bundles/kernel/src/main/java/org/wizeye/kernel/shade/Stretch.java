package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Switches;
import org.wizeye.kernel.geometry.Ray;

/**
 * Shows a part of one level's ray to the volumes as if it were the whole ray, and puts the point
 * and the ray back afterwards. So a volume that goes by RayLength, or by E and P, counts no length
 * twice behind a transparent surface.
 */
final class Stretch {
  private final TraceLevel context;
  private final Triple position = new Triple();
  private final Triple facingNormal = new Triple();
  private final Triple coordinates = new Triple();
  private final Triple origin = new Triple();
  private final Triple eye = new Triple();
  private final Triple end = new Triple();
  private final Switches switches = new Switches();
  private final RayLimit limit = new RayLimit();
  private float near;
  private float far;

  Stretch(TraceLevel context) {
    this.context = context;
  }

  /** Takes distances from the ray's origin; the second may be infinite. */
  void enter(double from, double to) {
    Ray ray = context.ray;
    position.set(context.position());
    facingNormal.set(context.facingNormal());
    coordinates.set(context.coordinates());
    switches.set(context.switches);
    limit.set(context.limit);
    origin.set(ray.origin);
    eye.set(context.eye());
    near = ray.near;
    far = ray.far;

    context.limit.active = false;
    context.eye().set(ray.origin.addScaled(ray.direction, from));
    ray.near = 0;
    ray.far = (float) (to - from);
    if (to == Double.POSITIVE_INFINITY) {
      context.movePoint(ray.origin);
    } else if (to != far || !context.point.onSurface()) {
      context.movePoint(end.set(origin).addScaled(ray.direction, to));
    }
  }

  void leave() {
    Ray ray = context.ray;
    ray.origin.set(origin);
    ray.near = near;
    ray.far = far;
    context.eye().set(eye);
    context.movePoint(position);
    context.facingNormal().set(facingNormal);
    context.coordinates().set(coordinates);
    context.switches.set(switches);
    context.limit.set(limit);
  }
}
