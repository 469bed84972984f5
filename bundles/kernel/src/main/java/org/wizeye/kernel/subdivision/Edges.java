package org.wizeye.kernel.subdivision;

import java.util.Arrays;

/**
 * The edges of some triangles, numbered as they first appear. A corner stands for the side that
 * leads from it to the next. A triangle with two corners at one knot, as at a globe's pole, is no
 * edge's face.
 */
final class Edges {
  static final int NONE = -1;

  final int count;

  /** By corner; {@link #NONE} for a side without length. */
  final int[] ofCorner;

  /** By edge: a corner of its first face, and of its second. */
  final int[] first;

  final int[] second;
  final int[] faces;

  /** Takes the knot at each corner. */
  Edges(int[] corners, int knots) {
    ofCorner = new int[corners.length];
    // Open addressing: one more than each edge's number.
    int[] table = new int[Math.min(1 << 30, 4 * Integer.highestOneBit(corners.length + 1))];
    int[] found = new int[corners.length];
    int edges = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      if (corners[corner] == corners[next(corner)]) {
        ofCorner[corner] = NONE;
        continue;
      }
      long key = key(corners, corner, knots);
      int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
      while (table[slot] != 0 && key(corners, found[table[slot] - 1], knots) != key) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        found[edges++] = corner;
        table[slot] = edges;
      }
      ofCorner[corner] = table[slot] - 1;
    }
    count = edges;
    first = Arrays.copyOf(found, count);
    second = new int[count];
    faces = new int[count];
    for (int corner = 0; corner < corners.length; corner++) {
      int edge = ofCorner[corner];
      if (edge != NONE && ofCorner[next(corner)] != NONE && ofCorner[previous(corner)] != NONE) {
        (faces[edge]++ == 0 ? first : second)[edge] = corner;
      }
    }
  }

  private static long key(int[] corners, int corner, int knots) {
    int from = corners[corner];
    int to = corners[next(corner)];
    return (long) Math.min(from, to) * knots + Math.max(from, to);
  }

  static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  static int previous(int corner) {
    return corner % 3 == 0 ? corner + 2 : corner - 1;
  }

  /** Whether a corner's side has a face on one side only, or more than two. */
  boolean bordersAt(int corner) {
    int edge = ofCorner[corner];
    return edge != NONE && faces[edge] != 0 && faces[edge] != 2;
  }
}
