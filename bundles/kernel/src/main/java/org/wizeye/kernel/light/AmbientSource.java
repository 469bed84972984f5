package org.wizeye.kernel.light;

import org.wizeye.api.Triple;

/**
 * The same radiance from all sides. No ray finds it, so it is sampled by the cosine at the point.
 */
final class AmbientSource extends LampSource {
  AmbientSource(LampFacts facts, Triple colour) {
    super(facts, colour);
  }

  @Override
  public double importance(Triple point, Triple normal) {
    return Math.PI * brightness();
  }

  @Override
  public boolean sample(Triple point, double u, double v, LightPlace place) {
    // A point on the unit sphere, moved by the normal, has the cosine's density.
    double height = 1 - 2 * u;
    double radius = Math.sqrt(1 - height * height);
    place
        .direction
        .set(radius * Math.cos(Math.TAU * v), height, radius * Math.sin(Math.TAU * v))
        .add(place.receiver)
        .normalize();
    double cosine = place.direction.dot(place.receiver);
    place.distant = true;
    place.density = Double.POSITIVE_INFINITY;
    place.gain = place.receiver.isZero() ? 4 * Math.PI : Math.PI / cosine;
    return place.gain > 0 && place.gain < Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean distant() {
    return true;
  }

  @Override
  public boolean ambient() {
    return true;
  }
}
