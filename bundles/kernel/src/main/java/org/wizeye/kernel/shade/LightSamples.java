package org.wizeye.kernel.shade;

import java.util.Arrays;
import java.util.Objects;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Lighting;
import org.wizeye.kernel.light.LightPlace;

/** Some samples of one light, as one point sees them. Reused. */
final class LightSamples {
  /** Where a sample of a distant light is said to be. */
  private static final double FAR = 1e30;

  /** One sample. */
  static final class Sample {
    final Triple direction = new Triple();
    final Triple position = new Triple();
    final Triple coordinates = new Triple();
    final Triple irradiance = new Triple();
    boolean distant;

    void set(Sample other) {
      direction.set(other.direction);
      position.set(other.position);
      coordinates.set(other.coordinates);
      irradiance.set(other.irradiance);
      distant = other.distant;
    }

    void set(Triple point, LightPlace place) {
      direction.set(place.direction);
      coordinates.set(place.coordinates);
      distant = place.distant;
      if (distant) {
        position.set(point).addScaled(direction, FAR);
      } else {
        position.set(place.target);
      }
    }
  }

  private Sample[] samples = {};
  int count;

  /** The sample after the last. It counts once {@link #count} is raised. */
  Sample spare() {
    if (count == samples.length) {
      samples = Arrays.copyOf(samples, 2 * count + 1);
      for (int index = count; index < samples.length; index++) {
        samples[index] = new Sample();
      }
    }
    return samples[count];
  }

  Sample get(int index) {
    return samples[Objects.checkIndex(index, count)];
  }

  /** Adds the radiance of a white diffuse surface. A zero normal faces every sample. */
  static void addDiffuse(Sample sample, Triple light, Triple normal, Triple sum) {
    double cosine = cosine(normal, sample.direction);
    if (cosine > 0) {
      sum.addScaled(light, cosine * (1 / Math.PI));
    }
  }

  /** See {@link Lighting#addSpecular}. */
  static void addSpecular(
      Sample sample, Triple light, Triple normal, Triple view, double roughness, Triple sum) {
    double cosine = normal.dot(sample.direction);
    double halfway = (cosine + normal.dot(view)) / Math.sqrt(2 + 2 * view.dot(sample.direction));
    if (cosine > 0 && halfway > 0) {
      double exponent = 8 / Math.max(roughness, 1e-6);
      sum.addScaled(
          light,
          cosine * (exponent + 8) / (8 * Math.PI) * Math.pow(Math.min(halfway, 1), exponent));
    }
  }

  static double cosine(Triple normal, Triple direction) {
    return normal.isZero() ? 1 : normal.dot(direction);
  }
}
