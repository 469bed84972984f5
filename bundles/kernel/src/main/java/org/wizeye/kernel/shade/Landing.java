package org.wizeye.kernel.shade;

import org.wizeye.kernel.geometry.SurfacePoint;

/** A place on a triangle that a level's next ray is made to meet, from the front along N. */
final class Landing {
  /** How far above the triangle the ray starts, in clearances. */
  private static final double HEIGHT = 4;

  int mesh;
  int triangle;
  double u;
  double v;

  /** The sample's area, as a part of the triangle's. */
  double share;

  /** Whether a white matte material stands in for the surface's own. */
  boolean white;

  /** Takes the level there, as if its ray had come down on it. */
  boolean meet(TraceLevel level) {
    level.landing = null;
    SurfacePoint point = level.point;
    point.place.moveTo(mesh, triangle, u, v);
    point.view.set(point.place.normal);
    point.moveTo(mesh, triangle, u, v);
    point.view.set(point.normal);

    double height = HEIGHT * point.place.clearance();
    double width = Math.sqrt(point.place.area() * share);
    level.ray.origin.set(point.place.position).addScaled(point.view, height);
    level.ray.direction.setScaled(point.view, -1);
    level.ray.start(width, 0, false);
    level.ray.far = (float) height;
    level.moveTo(mesh, triangle, u, v);
    point.width(width);
    if (white) {
      level.shading.whiten();
    }
    return true;
  }
}
