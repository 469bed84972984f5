package org.wizeye.trace;

/** A time within the shutter, as a place between two of its evenly spaced moments. Reused. */
public final class Instant {
  /**
   * Weights are odd multiples of half of this, so a weight and its rest are exact floats above 0.
   */
  private static final double GRAIN = 0x1p-22;

  private int earlier;
  private float weight = 0.5f;

  /** Takes a time from 0, the first of so many moments, to 1, the last. */
  public void set(double time, int moments) {
    double place = Math.clamp(time * (moments - 1), 0, moments - 1 - GRAIN);
    earlier = (int) place;
    weight = (float) ((Math.floor((place - earlier) / GRAIN) + 0.5) * GRAIN);
  }

  /** The moment before it. */
  public int earlier() {
    return earlier;
  }

  /** The share of the moment after it. */
  public float weight() {
    return weight;
  }

  /**
   * Blends a run of numbers into the start of an array. It keeps their order, so boxes stay boxes.
   */
  void blend(float[][] moments, int from, int count, float[] into) {
    float[] before = moments[earlier];
    float[] after = moments[earlier + 1];
    float rest = 1 - weight;
    for (int index = 0; index < count; index++) {
      into[index] = rest * before[from + index] + weight * after[from + index];
    }
  }

  /** Blends a transform, of which an array has twelve numbers for each moment. */
  public void blend(double[] transforms, double[] into) {
    for (int index = 0; index < 12; index++) {
      double before = transforms[12 * earlier + index];
      into[index] = before + weight * (transforms[12 * earlier + 12 + index] - before);
    }
  }
}
