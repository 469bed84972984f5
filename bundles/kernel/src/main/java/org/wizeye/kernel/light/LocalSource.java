package org.wizeye.kernel.light;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.LightShape;

/** Light from a point. */
final class LocalSource extends LampSource {
  private final Triple position;

  LocalSource(String name, int lamp, LightShape.Local shape) {
    super(name, lamp, shape.colour());
    position = new Triple().set(shape.position());
    require(position.isFinite(), "its position is " + position);
  }

  /** Read it only. */
  Triple position() {
    return position;
  }

  @Override
  public double importance(Triple point, Triple normal) {
    double x = position.x - point.x;
    double y = position.y - point.y;
    double z = position.z - point.z;
    double squared = x * x + y * y + z * z;
    double cosine = (x * normal.x + y * normal.y + z * normal.z) / Math.sqrt(squared);
    return squared > 0 ? brightness() * LightSource.facing(cosine) / squared : 0;
  }

  @Override
  public boolean sample(Triple point, double u, double v, LightPlace place) {
    place.target.set(position);
    double squared = place.aimFrom(point);
    place.density = Double.POSITIVE_INFINITY;
    place.gain = 1 / squared;
    return squared > 0;
  }
}
