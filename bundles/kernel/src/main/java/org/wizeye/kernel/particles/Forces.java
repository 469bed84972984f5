package org.wizeye.kernel.particles;

import java.util.Arrays;
import org.wizeye.api.Triple;
import org.wizeye.api.particles.ParticleArray;

/** What the PcOPs have asked of one array's particles since these last moved. */
final class Forces {
  /** By particle: an acceleration, and a rate of drag. */
  private double[] values = {};

  void add(ParticleArray array, int particle, Triple vector, double factor, double drag) {
    array.requireParticle(particle);
    int at = 4 * particle;
    if (at >= values.length) {
      values = Arrays.copyOf(values, 4 * (array.count() + array.count() / 8));
    }
    values[at] += factor * vector.x;
    values[at + 1] += factor * vector.y;
    values[at + 2] += factor * vector.z;
    values[at + 3] += drag;
  }

  void give(int particle, Trajectory trajectory) {
    int at = 4 * particle;
    if (at < values.length) {
      trajectory.acceleration.set(values[at], values[at + 1], values[at + 2]);
      trajectory.drag = values[at + 3];
    } else {
      trajectory.acceleration.set(0);
      trajectory.drag = 0;
    }
  }

  void clear() {
    Arrays.fill(values, 0);
  }
}
