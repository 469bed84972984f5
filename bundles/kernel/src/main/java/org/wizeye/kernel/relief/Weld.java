package org.wizeye.kernel.relief;

import java.util.Arrays;
import org.wizeye.api.Triple;

/**
 * Finds the points that lie at one place. It allows for rounding, since the two sides of a seam
 * have often been computed apart, as sin 0 and sin 2π.
 */
public final class Weld {
  /** As a part of the points' extent. */
  private static final double TOLERANCE = 0x1p-22;

  private static final double CELL_IN_TOLERANCES = 32;

  /** Keeps the borders of cells off round coordinates, where points gather. */
  private static final double CELL_SHIFT = 0.382;

  /** The places, and the one that each point has. */
  public final float[] knots;

  public final int[] knotOfPoint;

  private final float[] points;
  private final double tolerance;

  /** Open addressing by cell: one more than the first point at each place. */
  private final int[] table;

  private final Triple gap = new Triple();

  public Weld(float[] points) {
    this.points = points;
    int count = points.length / 3;
    tolerance = Math.max(TOLERANCE * extent(points), Double.MIN_NORMAL);
    table = new int[4 * Integer.highestOneBit(count + 1)];
    knotOfPoint = new int[count];
    float[] places = new float[points.length];
    int found = 0;
    for (int point = 0; point < count; point++) {
      int twin = twin(point);
      if (twin >= 0) {
        knotOfPoint[point] = knotOfPoint[twin];
      } else {
        enter(point);
        System.arraycopy(points, 3 * point, places, 3 * found, 3);
        knotOfPoint[point] = found++;
      }
    }
    knots = Arrays.copyOf(places, 3 * found);
  }

  private static double extent(float[] points) {
    double extent = 0;
    for (int at = 0; at < points.length; at++) {
      extent = Math.max(extent, Math.abs((double) points[at] - points[at % 3]));
    }
    return extent;
  }

  private long cell(int point, int axis, int side) {
    double offset = (double) points[3 * point + axis] - points[axis];
    return (long) Math.floor((offset / tolerance + side) / CELL_IN_TOLERANCES + CELL_SHIFT);
  }

  private int slot(long x, long y, long z) {
    long mixed = x * 0x9E3779B97F4A7C15L + y * 0xC2B2AE3D27D4EB4FL + z * 0x165667B19E3779F9L;
    return (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32) & (table.length - 1);
  }

  private void enter(int point) {
    int slot = slot(cell(point, 0, 0), cell(point, 1, 0), cell(point, 2, 0));
    while (table[slot] != 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = point + 1;
  }

  /** An earlier point at the same place, or -1. */
  private int twin(int point) {
    for (long x = cell(point, 0, -1); x <= cell(point, 0, 1); x++) {
      for (long y = cell(point, 1, -1); y <= cell(point, 1, 1); y++) {
        for (long z = cell(point, 2, -1); z <= cell(point, 2, 1); z++) {
          for (int slot = slot(x, y, z); table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            if (Floats.between(points, point, table[slot] - 1, gap).length() <= tolerance) {
              return table[slot] - 1;
            }
          }
        }
      }
    }
    return -1;
  }
}
