package org.wizeye.trace;

import java.util.Arrays;

/**
 * Splits ranges of items in two by the binned surface area heuristic. One for each task.
 *
 * <p>Each pass over the items is a short method of its own, so that the JIT has it early.
 */
final class Splitter {
  private static final int MOST_BINS = 32;

  /** Beside x, y and z, items can be sorted by this fourth measure: their longest side. */
  private static final int BY_SIZE = 3;

  /** An item stands out if it is this many times the smallest, and as many would span the range. */
  private static final float STANDING_OUT = 4;

  /** A range in which no item stands out is judged by about this many. */
  private static final int SAMPLES = 96;

  private final Items items;
  private final int[] data;
  private final int leafSize;

  private final int[] centres = new int[Boxes.SIZE];
  private float smallest;
  private float largest;

  private int bins;
  private final double[] starts = new double[4];
  private final double[] scales = new double[4];
  private final int[] emptyBoxes = new int[Boxes.SIZE * MOST_BINS];
  private final int[] binBoxes = new int[Boxes.SIZE * MOST_BINS];
  private final int[] binCounts = new int[MOST_BINS];
  private final double[] upperCosts = new double[MOST_BINS];
  private final int[] swept = new int[Boxes.SIZE];

  private double bestCost;
  private int bestAxis;
  private int bestBin;

  Splitter(Items items, int leafSize) {
    this.items = items;
    this.data = items.data;
    this.leafSize = leafSize;
    for (int bin = 0; bin < MOST_BINS; bin++) {
      Boxes.clear(emptyBoxes, Boxes.SIZE * bin);
    }
  }

  /** Sorts a range into two parts and returns where they meet, or -1 if nothing parts them. */
  int split(int begin, int end) {
    int count = end - begin;
    measure(begin, end);
    bins = Math.min(MOST_BINS, 6 + count / 8);
    double reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      double extent = Boxes.extent(centres, 0, axis);
      spread(axis, Boxes.value(centres[axis]), extent);
      reach = Math.max(reach, extent);
    }
    boolean uneven = largest > STANDING_OUT * smallest && STANDING_OUT * largest > reach;
    spread(BY_SIZE, 0, uneven ? largest : 0);
    // An odd stride does not fall in step with the two triangles of each quadrilateral.
    int stride = uneven ? 1 : (count / SAMPLES) | 1;
    do {
      if (choose(begin, end, stride)) {
        return partition(begin, end);
      }
      stride >>= 1;
    } while (stride > 0);
    return -1;
  }

  private void measure(int begin, int end) {
    int lowX = Integer.MAX_VALUE;
    int lowY = Integer.MAX_VALUE;
    int lowZ = Integer.MAX_VALUE;
    int least = Integer.MAX_VALUE;
    int highX = Integer.MIN_VALUE;
    int highY = Integer.MIN_VALUE;
    int highZ = Integer.MIN_VALUE;
    int most = Integer.MIN_VALUE;
    for (int item = begin; item < end; item++) {
      int at = Items.SIZE * item + Items.MEASURES;
      lowX = Math.min(lowX, data[at]);
      highX = Math.max(highX, data[at]);
      lowY = Math.min(lowY, data[at + 1]);
      highY = Math.max(highY, data[at + 1]);
      lowZ = Math.min(lowZ, data[at + 2]);
      highZ = Math.max(highZ, data[at + 2]);
      least = Math.min(least, data[at + BY_SIZE]);
      most = Math.max(most, data[at + BY_SIZE]);
    }
    centres[0] = lowX;
    centres[1] = lowY;
    centres[2] = lowZ;
    centres[3] = highX;
    centres[4] = highY;
    centres[5] = highZ;
    smallest = Boxes.value(least);
    largest = Boxes.value(most);
  }

  private void spread(int axis, double start, double extent) {
    starts[axis] = start;
    scales[axis] = extent > 0 ? bins * 0.9999 / extent : 0;
  }

  private int bin(int item, int axis) {
    float measure = Boxes.value(data[Items.SIZE * item + Items.MEASURES + axis]);
    return (int) ((measure - starts[axis]) * scales[axis]);
  }

  private boolean choose(int begin, int end, int stride) {
    bestCost = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis <= BY_SIZE; axis++) {
      if (scales[axis] > 0) {
        fill(begin, end, stride, axis);
        sweep(axis);
      }
    }
    return bestCost < Double.POSITIVE_INFINITY;
  }

  private void fill(int begin, int end, int stride, int axis) {
    Arrays.fill(binCounts, 0);
    System.arraycopy(emptyBoxes, 0, binBoxes, 0, Boxes.SIZE * bins);
    for (int item = begin; item < end; item += stride) {
      int bin = bin(item, axis);
      binCounts[bin] += stride;
      Boxes.grow(binBoxes, Boxes.SIZE * bin, data, Items.SIZE * item);
    }
  }

  private void sweep(int axis) {
    Boxes.clear(swept, 0);
    int count = 0;
    for (int bin = bins - 1; bin > 0; bin--) {
      if (binCounts[bin] > 0) {
        count += binCounts[bin];
        upperCosts[bin] = sweepOver(bin, count);
      }
    }
    Boxes.clear(swept, 0);
    count = 0;
    double lowerCost = Double.POSITIVE_INFINITY;
    for (int bin = 0; bin < bins; bin++) {
      if (binCounts[bin] > 0) {
        if (lowerCost + upperCosts[bin] < bestCost) {
          bestCost = lowerCost + upperCosts[bin];
          bestAxis = axis;
          bestBin = bin;
        }
        count += binCounts[bin];
        lowerCost = sweepOver(bin, count);
      }
    }
  }

  /** Adds a bin to the swept box and gives its cost; a leaf costs the same however full it is. */
  private double sweepOver(int bin, int count) {
    Boxes.grow(swept, 0, binBoxes, Boxes.SIZE * bin);
    return Boxes.area(swept, 0) * ((count + leafSize - 1) & -leafSize);
  }

  /** Neither search can leave the range, since each side of the best split has an item. */
  private int partition(int begin, int end) {
    int low = begin;
    int high = end - 1;
    while (true) {
      while (bin(low, bestAxis) < bestBin) {
        low++;
      }
      while (bin(high, bestAxis) >= bestBin) {
        high--;
      }
      if (low > high) {
        return low;
      }
      items.swap(low++, high--);
    }
  }
}
