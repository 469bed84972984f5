package org.wizeye.trace;

import java.util.Arrays;

/**
 * Finds the boxes of instances in world space. Turning a tree's outer box would swell it, and draw
 * in rays for nothing, so the smaller boxes of its top levels are turned instead.
 */
final class InstanceBounds {
  /** Covers the rounding of a ray into an instance's space, as a share of its coordinates there. */
  private static final double MARGIN = 0x1p-20;

  /** About how many boxes may be turned for all instances together. */
  private static final int BUDGET = 4_000_000;

  private final int levels;

  /** Low x, y, z and high x, y, z, before the translation. */
  private final double[] bounds = new double[6];

  private final double[] turned = new double[6];

  InstanceBounds(int instances) {
    int affordable = (int) (Math.log(BUDGET / (instances + 1.0)) / Math.log(Tree.WIDTH));
    levels = Math.max(1, affordable);
  }

  /** Writes the box of a placed tree as in {@link Boxes}, and says whether floats can hold it. */
  boolean enclose(Tree tree, double[] toWorld, int[] box, int at) {
    Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
    Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
    add(tree.nodes, 0, toWorld, levels);
    for (int axis = 0; axis < 3; axis++) {
      double low = bounds[axis] + toWorld[4 * axis + 3];
      double high = bounds[axis + 3] + toWorld[4 * axis + 3];
      if (!(low > -Float.MAX_VALUE / 2 && high < Float.MAX_VALUE / 2)) {
        return false;
      }
      box[at + axis] = Boxes.key(Math.nextDown((float) low));
      box[at + axis + 3] = Boxes.key(Math.nextUp((float) high));
    }
    return true;
  }

  private void add(float[] nodes, int node, double[] toWorld, int levelsLeft) {
    for (int at = node; at < node + Tree.WIDTH && nodes[at] <= nodes[at + Tree.WIDTH]; at++) {
      if (sticksOut(nodes, at, toWorld)) {
        int link = Float.floatToRawIntBits(nodes[at + Tree.LINKS]);
        if (link >= 0 && levelsLeft > 1) {
          add(nodes, link, toWorld, levelsLeft - 1);
        } else {
          for (int axis = 0; axis < 3; axis++) {
            bounds[axis] = Math.min(bounds[axis], turned[axis]);
            bounds[axis + 3] = Math.max(bounds[axis + 3], turned[axis + 3]);
          }
        }
      }
    }
  }

  /** Turns one box of a node, and says whether it reaches beyond the bounds so far. */
  private boolean sticksOut(float[] nodes, int at, double[] toWorld) {
    boolean beyond = false;
    for (int axis = 0; axis < 3; axis++) {
      double centre = 0;
      double reach = 0;
      for (int column = 0; column < 3; column++) {
        double low = nodes[at + 2 * column * Tree.WIDTH];
        double high = nodes[at + (2 * column + 1) * Tree.WIDTH];
        double half = toWorld[4 * axis + column] / 2;
        centre += half * (low + high);
        reach += Math.abs(half) * (high - low + MARGIN * (Math.abs(low) + Math.abs(high)));
      }
      turned[axis] = centre - reach;
      turned[axis + 3] = centre + reach;
      beyond |= turned[axis] < bounds[axis] || turned[axis + 3] > bounds[axis + 3];
    }
    return beyond;
  }
}
