package org.wizeye.kernel.light;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.LightShape;

/** Parallel light. */
final class DistantSource extends LampSource {
  private final Triple towards;

  DistantSource(LampFacts facts, LightShape.Distant shape) {
    super(facts, shape.colour());
    towards = new Triple().setScaled(shape.direction(), -1).normalize();
    require(towards.isFinite() && !towards.isZero(), "its direction is " + shape.direction());
    axis.setScaled(towards, -1);
  }

  @Override
  public boolean fixed() {
    return true;
  }

  @Override
  public boolean distant() {
    return true;
  }

  @Override
  public double importance(Triple point, Triple normal) {
    return brightness() * LightSource.facing(normal.dot(towards));
  }

  @Override
  public boolean sample(Triple point, double u, double v, LightPlace place) {
    place.direction.set(towards);
    place.distant = true;
    place.density = Double.POSITIVE_INFINITY;
    place.gain = 1;
    return true;
  }
}
