package org.wizeye.trace;

import java.util.List;

/** A node of the binary tree from which a wide one is made. */
sealed interface Branch {
  /** Its box, as in {@link Boxes}. */
  int[] box();

  /** The least area of wide nodes in this branch, if it may take some lanes of the node above. */
  double cost(int lanes);

  /** Adds the branches that fill those lanes at that cost. */
  void gather(int lanes, List<Branch> into);

  /** A run of items. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Leaf(int[] box, int link) implements Branch {
    @Override
    public double cost(int lanes) {
      return 0;
    }

    @Override
    public void gather(int lanes, List<Branch> into) {
      into.add(this);
    }
  }

  /** Two branches, which either get a wide node of their own or share lanes of the one above. */
  final class Fork implements Branch {
    private static final double[] SPENT = {};

    private final Branch lower;
    private final Branch upper;
    private final int[] box;

    /** Indexed by lanes less one. Only the parent needs them. */
    private double[] costs = new double[Tree.WIDTH];

    /** Four bits for each number of lanes: how many of them the lower branch is best given. */
    private long shares;

    Fork(Branch lower, Branch upper) {
      this.lower = lower;
      this.upper = upper;
      box = lower.box().clone();
      Boxes.grow(box, 0, upper.box(), 0);
      for (int lanes = 2; lanes <= Tree.WIDTH; lanes++) {
        share(lanes);
      }
      costs[0] = Boxes.area(box, 0) + costs[Tree.WIDTH - 1];
      for (int lanes = 2; lanes < Tree.WIDTH && costs[0] < costs[lanes - 1]; lanes++) {
        costs[lanes - 1] = costs[0];
        shares &= ~(15L << (4 * lanes));
      }
      release(lower);
      release(upper);
    }

    private static void release(Branch branch) {
      if (branch instanceof Fork fork) {
        fork.costs = SPENT;
      }
    }

    private void share(int lanes) {
      long best = 1;
      double least = Double.POSITIVE_INFINITY;
      for (int share = 1; share < lanes; share++) {
        double cost = lower.cost(share) + upper.cost(lanes - share);
        if (cost < least) {
          least = cost;
          best = share;
        }
      }
      costs[lanes - 1] = least;
      shares |= best << (4 * lanes);
    }

    @Override
    public int[] box() {
      return box;
    }

    @Override
    public double cost(int lanes) {
      return costs[lanes - 1];
    }

    @Override
    public void gather(int lanes, List<Branch> into) {
      int share = (int) (shares >> (4 * lanes)) & 15;
      if (share == 0) {
        into.add(this);
      } else {
        lower.gather(share, into);
        upper.gather(lanes - share, into);
      }
    }
  }
}
