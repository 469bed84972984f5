package org.wizeye.api.particles;

/** A balanced k-d tree. The root is node 1, and the children of node n are 2n and 2n + 1. */
final class PointTree extends SpatialIndex {
  private static final int LEAF = 8;

  private final double[] splits;
  private final byte[] axes;

  PointTree(Column column, int count) {
    super(column, count);
    splits = new double[2 * Integer.highestOneBit(particles.length / LEAF + 1)];
    axes = new byte[splits.length];
    split(1, 0, particles.length);
  }

  private void split(int node, int from, int to) {
    if (to - from > LEAF) {
      int axis = widestAxis(from, to);
      int middle = (from + to) >>> 1;
      select(axis, from, to - 1, middle);
      axes[node] = (byte) axis;
      splits[node] = places[3 * middle + axis];
      split(2 * node, from, middle);
      split(2 * node + 1, middle, to);
    }
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double width = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int entry = from; entry < to; entry++) {
        least = Math.min(least, places[3 * entry + axis]);
        greatest = Math.max(greatest, places[3 * entry + axis]);
      }
      if (greatest - least > width) {
        width = greatest - least;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection. The pivot's place is hashed, so that no regular order makes it slow. */
  private void select(int axis, int first, int last, int wanted) {
    int low = first;
    int high = last;
    while (low < high) {
      int chosen = low + (((31 * low + high) * 0x9E3779B9) >>> 1) % (high - low + 1);
      double pivot = places[3 * chosen + axis];
      int left = low;
      int right = high;
      while (left <= right) {
        while (places[3 * left + axis] < pivot) {
          left++;
        }
        while (places[3 * right + axis] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      low = right < wanted ? left : low;
      high = wanted < left ? right : high;
    }
  }

  private void swap(int one, int other) {
    int particle = particles[one];
    particles[one] = particles[other];
    particles[other] = particle;
    for (int axis = 0; axis < 3; axis++) {
      double coordinate = places[3 * one + axis];
      places[3 * one + axis] = places[3 * other + axis];
      places[3 * other + axis] = coordinate;
    }
  }

  @Override
  void start(ParticleSearch search) {
    search.pending = 0;
    push(search, 1, 0, particles.length);
  }

  private static void push(ParticleSearch search, int node, int from, int to) {
    search.work[search.pending++] = node;
    search.work[search.pending++] = from;
    search.work[search.pending++] = to;
  }

  @Override
  boolean nextRun(ParticleSearch search) {
    while (search.pending > 0) {
      int to = search.work[--search.pending];
      int from = search.work[--search.pending];
      int node = search.work[--search.pending];
      if (to - from <= LEAF) {
        search.scan(from, to);
        return true;
      }
      double beyond = search.centre[axes[node]] - splits[node];
      int middle = (from + to) >>> 1;
      if (beyond >= -search.reach) {
        push(search, 2 * node + 1, middle, to);
      }
      if (beyond <= search.reach) {
        push(search, 2 * node, from, middle);
      }
    }
    return false;
  }
}
