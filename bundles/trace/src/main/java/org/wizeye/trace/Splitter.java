package org.wizeye.trace;

import java.util.Arrays;

/** Splits ranges of items in two by the binned surface area heuristic. One for each task. */
final class Splitter {
  private static final int MOST_BINS = 32;

  /** Beside x, y and z, items can be sorted by this fourth measure: the area of their boxes. */
  private static final int BY_AREA = 3;

  /** An item is large if it has this share of its range's area. */
  private static final double LARGE = 1.0 / 16;

  /** A range without large items is judged by about this many of them. */
  private static final int SAMPLES = 256;

  private final Items items;
  private final int[] data;
  private final int leafSize;

  private final int[] bounds = new int[Boxes.SIZE];
  private final int[] centres = new int[Boxes.SIZE];
  private double largest;

  private int bins;
  private final double[] starts = new double[4];
  private final double[] scales = new double[4];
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
  }

  /** Sorts a range into two parts and returns where they meet, or -1 if nothing parts them. */
  int split(int begin, int end) {
    int count = end - begin;
    Boxes.clear(bounds, 0);
    Boxes.clear(centres, 0);
    largest = 0;
    for (int item = begin; item < end; item++) {
      measure(Items.SIZE * item);
    }
    boolean anyLarge = largest > LARGE * Boxes.area(bounds, 0);
    bins = Math.min(MOST_BINS, 6 + count / 8);
    for (int axis = 0; axis < 3; axis++) {
      spread(axis, Boxes.value(centres[axis]), Boxes.extent(centres, 0, axis));
    }
    spread(BY_AREA, 0, anyLarge ? largest : 0);
    // An odd stride does not fall in step with the two triangles of each quadrilateral.
    int stride = anyLarge ? 1 : (count / SAMPLES) | 1;
    return choose(begin, end, stride) || choose(begin, end, 1) ? partition(begin, end) : -1;
  }

  private void measure(int at) {
    Boxes.grow(bounds, 0, data, at);
    for (int axis = 0; axis < 3; axis++) {
      int centre = Boxes.key(Boxes.centre(data, at, axis));
      centres[axis] = Math.min(centres[axis], centre);
      centres[axis + 3] = Math.max(centres[axis + 3], centre);
    }
    double area = Boxes.area(data, at);
    if (area > largest) {
      largest = area;
    }
  }

  private void spread(int axis, double start, double extent) {
    starts[axis] = start;
    scales[axis] = extent > 0 ? bins * 0.9999 / extent : 0;
  }

  private int bin(int item, int axis) {
    int at = Items.SIZE * item;
    double measure = axis == BY_AREA ? Boxes.area(data, at) : Boxes.centre(data, at, axis);
    return (int) ((measure - starts[axis]) * scales[axis]);
  }

  private boolean choose(int begin, int end, int stride) {
    bestCost = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis <= BY_AREA; axis++) {
      if (scales[axis] > 0) {
        fill(begin, end, stride, axis);
        sweep(axis, stride);
      }
    }
    return bestCost < Double.POSITIVE_INFINITY;
  }

  private void fill(int begin, int end, int stride, int axis) {
    Arrays.fill(binCounts, 0);
    for (int bin = 0; bin < bins; bin++) {
      Boxes.clear(binBoxes, Boxes.SIZE * bin);
    }
    for (int item = begin; item < end; item += stride) {
      int bin = bin(item, axis);
      binCounts[bin]++;
      Boxes.grow(binBoxes, Boxes.SIZE * bin, data, Items.SIZE * item);
    }
  }

  private void sweep(int axis, int stride) {
    Boxes.clear(swept, 0);
    int count = 0;
    for (int bin = bins - 1; bin > 0; bin--) {
      if (binCounts[bin] > 0) {
        count += stride * binCounts[bin];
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
        count += stride * binCounts[bin];
        lowerCost = sweepOver(bin, count);
      }
    }
  }

  /** Adds a bin to the swept box and gives its cost; a leaf costs the same however full it is. */
  private double sweepOver(int bin, int count) {
    Boxes.grow(swept, 0, binBoxes, Boxes.SIZE * bin);
    return Boxes.area(swept, 0) * ((count + leafSize - 1) & -leafSize);
  }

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
