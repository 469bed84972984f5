package org.wizeye.kernel.relief;

import java.util.Arrays;

/**
 * The triangles' edges that meet at one knot, sorted so that those with the same far end lie
 * together, in the order of their triangles. Each thread reuses one.
 */
final class Spokes {
  /** Where very many triangles share an edge, each is compared with no more than this many. */
  static final int MOST_COMPARED = 8;

  private final Net net;
  private final Stars stars;

  /** The far knot; then the corner at this knot, and a bit that says the edge ends there. */
  private long[] entries = new long[32];

  private int size;

  Spokes(Net net, Stars stars) {
    this.net = net;
    this.stars = stars;
  }

  /** Takes the edges from a knot to those whose numbers are at least the given. */
  void load(int knot, int leastFar) {
    if (entries.length < 2 * stars.size(knot)) {
      entries = new long[4 * stars.size(knot)];
    }
    size = 0;
    for (int index = 0; index < stars.size(knot); index++) {
      int corner = stars.member(knot, index);
      add(net.knot(Net.next(corner)), leastFar, 2L * corner);
      add(net.knot(Net.previous(corner)), leastFar, 2L * corner + 1);
    }
    Arrays.sort(entries, 0, size);
  }

  private void add(int far, int leastFar, long near) {
    if (far >= leastFar) {
      entries[size++] = (long) far << 32 | near;
    }
  }

  int size() {
    return size;
  }

  /** The first spoke after this one that has another far end. */
  int endOfBundle(int spoke) {
    int end = spoke + 1;
    while (end < size && entries[end] >>> 32 == entries[spoke] >>> 32) {
      end++;
    }
    return end;
  }

  int nearCorner(int spoke) {
    return (int) entries[spoke] >>> 1;
  }

  int farCorner(int spoke) {
    return (entries[spoke] & 1) == 0
        ? Net.next(nearCorner(spoke))
        : Net.previous(nearCorner(spoke));
  }

  int edge(int spoke) {
    return (entries[spoke] & 1) == 0 ? nearCorner(spoke) : farCorner(spoke);
  }
}
