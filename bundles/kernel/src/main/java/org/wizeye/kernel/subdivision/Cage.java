package org.wizeye.kernel.subdivision;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;

/**
 * Values at the knots of some triangles: positions, texture coordinates or colours. All the cages
 * of an object have the same triangles, but each joins them where its own values agree.
 */
final class Cage {
  /** The knot at each corner. */
  final int[] corners;

  final int knots;

  /** How many values a knot has. */
  final int width;

  final float[] values;

  /** By corner: for how many more levels its side is sharp. */
  final float[] sharpness;

  /** The knots that stay in place. */
  final BitSet pinned;

  private @Nullable Edges edges;

  Cage(int[] corners, int knots, int width, float[] values, float[] sharpness, BitSet pinned) {
    this.corners = corners;
    this.knots = knots;
    this.width = width;
    this.values = values;
    this.sharpness = sharpness;
    this.pinned = pinned;
  }

  Edges edges() {
    if (edges == null) {
      edges = new Edges(corners, knots);
    }
    return edges;
  }

  /** An edge's sharpness. A border's never ends. */
  double sharpness(int edge) {
    return edges().faces[edge] == 2 ? sharpness[edges().first[edge]] : Double.POSITIVE_INFINITY;
  }

  /** The position at a corner. */
  Triple point(int corner, Triple result) {
    int at = width * corners[corner];
    return result.set(values[at], values[at + 1], values[at + 2]);
  }

  /** The normal of a corner's triangle, as long as twice its area. */
  Triple normal(int corner, Triple result, Triple scratch, Triple other) {
    point(corner, result);
    point(Edges.next(corner), scratch).addScaled(result, -1);
    point(Edges.previous(corner), other).addScaled(result, -1);
    return result.setCross(scratch, other);
  }

  /** One level finer. Triangle t becomes 4t to 4t + 3; old knots keep their numbers. */
  Cage refined() {
    int[] finer = new int[4 * corners.length];
    float[] sharper = new float[finer.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int turn = corner % 3;
      int child = 4 * (corner - turn) + 3 * turn;
      int before = Edges.previous(corner);
      finer[child] = corners[corner];
      finer[child + 1] = middle(corner);
      finer[child + 2] = middle(before);
      finer[4 * (corner - turn) + 9 + turn] = middle(corner);
      sharper[child] = Math.max(0, sharpness[corner] - 1);
      sharper[child + 2] = Math.max(0, sharpness[before] - 1);
    }
    int all = knots + edges().count;
    float[] smoothed = new float[Math.multiplyExact(width, all)];
    if (width > 0) {
      LoopRules.apply(this, smoothed);
    }
    return new Cage(finer, all, width, smoothed, sharper, pinned);
  }

  private int middle(int corner) {
    int edge = edges().ofCorner[corner];
    return edge == Edges.NONE ? corners[corner] : knots + edge;
  }
}
