package org.wizeye.kernel.sampling;

/** Picks an index in proportion to its weight, keeping the order of the number that picks. */
public final class Distribution {
  private static final double BELOW_ONE = Math.nextDown(1.0);

  /** The chance of all indices before each one; the last entry is 1. */
  private final double[] before;

  private final double total;

  /** Takes weights that are not negative. If all are zero, every index is as likely. */
  public Distribution(double[] weights) {
    before = new double[weights.length + 1];
    for (int index = 0; index < weights.length; index++) {
      before[index + 1] = before[index] + weights[index];
    }
    total = before[weights.length];
    for (int index = 1; index <= weights.length; index++) {
      before[index] = total > 0 ? before[index] / total : (double) index / weights.length;
    }
  }

  public double total() {
    return total;
  }

  public int pick(double u) {
    int first = 0;
    for (int count = before.length - 1; count > 1; ) {
      int half = count >>> 1;
      first += before[first + half] <= u ? half : 0;
      count -= half;
    }
    return first;
  }

  public double chance(int index) {
    return before[index + 1] - before[index];
  }

  /** Where the number that picked an index lay within its share, from 0 to 1: it can pick again. */
  public double remainder(double u, int index) {
    return belowOne((u - before[index]) / chance(index));
  }

  /** Keeps a rescaled sample number in [0, 1) despite rounding. */
  public static double belowOne(double u) {
    return u < BELOW_ONE ? u : BELOW_ONE;
  }
}
