package org.wizeye.formats.gltf;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Quaterniond;

/** One sampler of an animation: values at rising times, and how to get from each to the next. */
final class Track {
  private enum Interpolation {
    STEP,
    LINEAR,
    CUBICSPLINE
  }

  private final float[] times;
  private final float[] values;
  private final int width;
  private final boolean rotation;
  private final Interpolation interpolation;

  /** Takes the accessor type of its values, and how many of those make one key. */
  Track(Accessors accessors, Json sampler, String type, int elements) {
    interpolation =
        switch (sampler.get("interpolation").text("LINEAR")) {
          case "STEP" -> Interpolation.STEP;
          case "LINEAR" -> Interpolation.LINEAR;
          case "CUBICSPLINE" -> Interpolation.CUBICSPLINE;
          default -> throw sampler.get("interpolation").expected("STEP, LINEAR or CUBICSPLINE");
        };
    times = accessors.floats(sampler.get("input"), "SCALAR");
    if (times.length == 0
        || !Primitive.isFinite(times)
        || IntStream.range(1, times.length).anyMatch(key -> times[key] < times[key - 1])) {
      throw sampler.get("input").error("it needs times that are finite and rise");
    }
    int count = times.length * elements * (interpolation == Interpolation.CUBICSPLINE ? 3 : 1);
    values = accessors.floats(sampler.get("output"), count, type);
    if (!Primitive.isFinite(values)) {
      throw sampler.get("output").error("a value is infinite or not a number");
    }
    width = elements * accessors.width(sampler.get("output"), type);
    rotation = type.equals("VEC4");
  }

  double end() {
    return times[times.length - 1];
  }

  /**
   * Before the first key and after the last, their values hold. A rotation may not be of unit
   * length.
   */
  double[] at(double seconds) {
    // Times are floats, so a frame that is meant to fall on a key may miss it by a rounding.
    float rounded = (float) seconds;
    int key = Arrays.binarySearch(times, rounded);
    key = key < 0 ? -key - 2 : key;
    while (key + 1 < times.length && times[key + 1] <= rounded) {
      key++;
    }
    if (key < 0
        || key == times.length - 1
        || times[key] == rounded
        || interpolation == Interpolation.STEP) {
      return value(Math.max(key, 0));
    }
    double span = (double) times[key + 1] - times[key];
    double share = (seconds - times[key]) / span;
    double[] from = value(key);
    double[] to = value(key + 1);
    if (interpolation == Interpolation.CUBICSPLINE) {
      double rest = 1 - share;
      double[] leaving = entry(3 * key + 2);
      double[] arriving = entry(3 * key + 3);
      Arrays.setAll(
          from,
          i ->
              from[i]
                  + (to[i] - from[i]) * share * share * (3 - 2 * share)
                  + span * share * rest * (rest * leaving[i] - share * arriving[i]));
    } else if (rotation && !Arrays.equals(from, to)) {
      Quaterniond turn = unit(from).slerp(unit(to), share);
      return new double[] {turn.x, turn.y, turn.z, turn.w};
    } else {
      Arrays.setAll(from, i -> from[i] + (to[i] - from[i]) * share);
    }
    return from;
  }

  private static Quaterniond unit(double[] parts) {
    Quaterniond turn = new Quaterniond(parts[0], parts[1], parts[2], parts[3]);
    return turn.lengthSquared() > 0 ? turn.normalize() : turn.identity();
  }

  /** A spline has a tangent on each side of each value. */
  private double[] value(int key) {
    return entry(interpolation == Interpolation.CUBICSPLINE ? 3 * key + 1 : key);
  }

  private double[] entry(int index) {
    double[] entry = new double[width];
    Arrays.setAll(entry, i -> values[index * width + i]);
    return entry;
  }
}
