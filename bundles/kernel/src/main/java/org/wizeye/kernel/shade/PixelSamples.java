package org.wizeye.kernel.shade;

import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/** The samples that ROPs have added along one camera ray, nearest first. Reused. */
final class PixelSamples {
  /** Ends a loop that adds samples for ever, before the memory does. */
  private static final int MOST = 4096;

  /** Depths beyond this lie behind the volumes, just before the background. */
  private static final double FARTHEST = 1e30;

  /** One sample. */
  static final class Sample {
    final Triple colour = new Triple();
    final Triple opacity = new Triple();
    double depth;
  }

  private final List<Sample> samples = new ArrayList<>();
  private int count;

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  Sample get(int index) {
    return samples.get(index);
  }

  /** Of two samples at one depth, the later lies in front. */
  void add(Triple colour, Triple opacity, double depth) {
    if (count == MOST) {
      throw new WizEyeException("a camera ray may have " + MOST + " added samples, and no more");
    }
    if (count == samples.size()) {
      samples.add(new Sample());
    }
    Sample added = samples.get(count);
    added.colour.set(colour);
    added.opacity.set(opacity);
    added.depth = depth > FARTHEST ? Double.POSITIVE_INFINITY : Math.max(0, depth);
    int place = count++;
    for (; place > 0 && samples.get(place - 1).depth >= added.depth; place--) {
      samples.set(place, samples.get(place - 1));
    }
    samples.set(place, added);
  }
}
