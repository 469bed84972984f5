package org.wizeye.kernel.relief;

import java.util.function.IntUnaryOperator;

/** Lists the corners or the sites at each knot, in rising order. */
final class Stars {
  private final int[] starts;
  private final int[] members;

  Stars(int knots, int count, IntUnaryOperator knotOf) {
    starts = new int[knots + 2];
    members = new int[count];
    for (int member = 0; member < count; member++) {
      starts[knotOf.applyAsInt(member) + 2]++;
    }
    for (int knot = 0; knot < knots; knot++) {
      starts[knot + 2] += starts[knot + 1];
    }
    for (int member = 0; member < count; member++) {
      members[starts[knotOf.applyAsInt(member) + 1]++] = member;
    }
  }

  static Stars ofCorners(Net net) {
    return new Stars(net.knotCount(), net.corners.length, net::knot);
  }

  int size(int knot) {
    return starts[knot + 1] - starts[knot];
  }

  int member(int knot, int index) {
    return members[starts[knot] + index];
  }
}
