package org.wizeye.kernel.light;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.LightShape;

/** Light from a point. */
final class LocalSource extends LampSource {
  private final Triple position;

  LocalSource(LampFacts facts, LightShape.Local shape) {
    super(facts, shape.colour());
    position = centre.set(shape.position());
    axis.set(shape.axis()).normalize();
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
    return place.shineFromPoint(point, 1);
  }

  @Override
  public boolean fixed() {
    return true;
  }
}
