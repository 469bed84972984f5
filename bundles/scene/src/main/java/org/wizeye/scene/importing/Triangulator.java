package org.wizeye.scene.importing;

import org.joml.Vector3d;

/**
 * Cuts polygons into triangles by clipping ears. They may be concave, warped, or joined to their
 * holes by a doubled edge. One instance serves many polygons on one thread, without allocating.
 */
public final class Triangulator {
  private final Vector3d normal = new Vector3d();
  private double[] across = new double[0];
  private double[] up = new double[0];
  private int[] next = new int[0];
  private int[] previous = new int[0];

  /** Corners that do not turn left: only these can lie inside an ear. */
  private int[] dents = new int[0];

  private int dentCount;
  private int[] triangles = new int[0];

  /**
   * Cuts one polygon into {@code count - 2} triangles that face as it does.
   *
   * @param positions x, y, z of each vertex
   * @param vertices the polygon's vertices in order, in its first {@code count} places; at least 3
   * @return three places in {@code vertices} for each triangle; good until the next call
   */
  public int[] cut(float[] positions, int[] vertices, int count) {
    reserve(count);
    for (int corner = 0; corner < count; corner++) {
      next[corner] = corner + 1 == count ? 0 : corner + 1;
      previous[corner] = corner == 0 ? count - 1 : corner - 1;
    }
    dentCount = 0;
    if (count > 3) {
      flatten(positions, vertices, count);
      for (int corner = 0; corner < count; corner++) {
        if (turnAt(corner) <= 0) {
          dents[dentCount++] = corner;
        }
      }
    }
    int corner = 1;
    boolean tangled = false;
    for (int left = count; left >= 3; left--) {
      if (left > 3 && dentCount > 0 && !tangled) {
        int ear = findEar(corner, left);
        // A polygon that crosses itself may have no ear; the rest of it becomes a fan.
        tangled = ear < 0;
        corner = tangled ? corner : ear;
      }
      int place = 3 * (count - left);
      triangles[place] = previous[corner];
      triangles[place + 1] = corner;
      triangles[place + 2] = next[corner];
      next[previous[corner]] = next[corner];
      previous[next[corner]] = previous[corner];
      corner = next[corner];
    }
    return triangles;
  }

  /** Sets {@code result} to a polygon's normal, whose length is twice the polygon's area. */
  public static Vector3d normal(float[] positions, int[] vertices, int count, Vector3d result) {
    result.zero();
    int origin = 3 * vertices[0];
    double ax = 0;
    double ay = 0;
    double az = 0;
    for (int corner = 1; corner < count; corner++) {
      int at = 3 * vertices[corner];
      double bx = (double) positions[at] - positions[origin];
      double by = (double) positions[at + 1] - positions[origin + 1];
      double bz = (double) positions[at + 2] - positions[origin + 2];
      result.add(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx);
      ax = bx;
      ay = by;
      az = bz;
    }
    return result;
  }

  private void reserve(int count) {
    if (count > next.length) {
      across = new double[2 * count];
      up = new double[2 * count];
      next = new int[2 * count];
      previous = new int[2 * count];
      dents = new int[2 * count];
      triangles = new int[6 * count];
    }
  }

  /** Drops the axis that the polygon faces most, so that it runs anticlockwise in the other two. */
  private void flatten(float[] positions, int[] vertices, int count) {
    int axis = normal(positions, vertices, count, normal).maxComponent();
    double side = normal.get(axis) < 0 ? -1 : 1;
    for (int corner = 0; corner < count; corner++) {
      across[corner] = side * positions[3 * vertices[corner] + (axis + 1) % 3];
      up[corner] = positions[3 * vertices[corner] + (axis + 2) % 3];
    }
  }

  /** The next corner that can be cut off, or -1. */
  private int findEar(int start, int left) {
    int straight = -1;
    for (int step = 0, corner = start; step < left; step++, corner = next[corner]) {
      double turn = turnAt(corner);
      if (turn == 0 ? doublesBack(corner) : turn > 0 && isEmpty(corner)) {
        return corner;
      } else if (turn == 0) {
        straight = corner;
      }
    }
    return straight;
  }

  private boolean doublesBack(int corner) {
    int before = previous[corner];
    int after = next[corner];
    return (across[before] - across[corner]) * (across[after] - across[corner])
            + (up[before] - up[corner]) * (up[after] - up[corner])
        >= 0;
  }

  private boolean isEmpty(int corner) {
    int before = previous[corner];
    int after = next[corner];
    for (int i = 0; i < dentCount; i++) {
      int dent = dents[i];
      boolean remains = next[previous[dent]] == dent;
      if (remains
          && turn(after, before, dent) >= 0
          && turn(before, corner, dent) >= 0
          && turn(corner, after, dent) >= 0
          && !coincide(dent, before)
          && !coincide(dent, corner)
          && !coincide(dent, after)) {
        return false;
      }
    }
    return true;
  }

  private boolean coincide(int a, int b) {
    return across[a] == across[b] && up[a] == up[b];
  }

  private double turnAt(int corner) {
    return turn(previous[corner], corner, next[corner]);
  }

  /** Twice the signed area of a triangle: positive if it runs anticlockwise. */
  private double turn(int a, int b, int c) {
    return (across[b] - across[a]) * (up[c] - up[a]) - (up[b] - up[a]) * (across[c] - across[a]);
  }
}
