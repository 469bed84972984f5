package org.wizeye.trace;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A wide tree of boxes, with its root at offset 0.
 *
 * <p>A node is seven rows of {@link #WIDTH}: low x, high x, low y, high y, low z, high z, and the
 * bits of a link to each child. Unused lanes hold boxes that are inside out. A link is the offset
 * of a node or, if negative, a leaf: a run of up to {@code WIDTH} items.
 *
 * <p>A leaf of n triangles is eleven rows of n: x, y, z of each corner, then the bits of the
 * triangle's index and of its owner (see {@link #owner}). A vector that is loaded from a row runs
 * on into the next, and its surplus lanes are ignored.
 */
final class Tree {
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;
  static final int WIDTH = SPECIES.length();
  static final int LINKS = 6 * WIDTH;
  static final int NODE_SIZE = 7 * WIDTH;

  static final int INDEX_ROW = 9;
  static final int OWNER_ROW = 10;
  static final int TRIANGLE_SIZE = 11;

  /** As many as one array holds. */
  static final int MOST_TRIANGLES = 175_000_000;

  final float[] nodes;

  /** Empty in a tree of instances. */
  final float[] triangles;

  /** The most nodes on a way from the root to a leaf. */
  final int depth;

  Tree(float[] nodes, float[] triangles, int depth) {
    this.nodes = nodes;
    this.triangles = triangles;
    this.depth = depth;
  }

  static int leaf(int first, int count) {
    return Integer.MIN_VALUE | (first << 3) | (count - 1);
  }

  static int first(int leaf) {
    return (leaf & Integer.MAX_VALUE) >> 3;
  }

  static int count(int leaf) {
    return (leaf & 7) + 1;
  }

  /** Packs a placement's index and opacity; owners are ordered as their placements are. */
  static int owner(int placement, boolean opaque) {
    return (placement << 1) | (opaque ? 1 : 0);
  }

  static int placement(int owner) {
    return owner >> 1;
  }

  static boolean opaque(int owner) {
    return (owner & 1) != 0;
  }

  boolean isEmpty() {
    return nodes[0] > nodes[WIDTH];
  }

  long bytes() {
    return Float.BYTES * ((long) nodes.length + triangles.length);
  }
}
