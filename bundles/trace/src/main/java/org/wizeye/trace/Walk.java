package org.wizeye.trace;

/** Takes a ray through one tree, and hands out the leaves that it may meet. */
final class Walk {
  /** No leaf has this link. */
  static final int DONE = 0;

  final Ray ray;

  /** Links yet to visit, each below the bits of its entry distance, so that they sort by it. */
  private final long[] stack;

  private final int[] entries = new int[Tree.WIDTH];
  private int size;

  Walk(Ray ray, int depth) {
    this.ray = ray;
    stack = new long[depth * Tree.WIDTH];
  }

  void start() {
    stack[0] = 0;
    size = ray.valid ? 1 : 0;
  }

  /** The next leaf within a range that is not negative, roughly nearest first. */
  int next(float[] nodes, float near, float far) {
    int nearBits = Float.floatToRawIntBits(near);
    int farBits = Float.floatToRawIntBits(far);
    long[] stack = this.stack;
    int size = this.size;
    popping:
    while (size > 0) {
      long visit = stack[--size];
      if ((int) (visit >> 32) > farBits) {
        continue;
      }
      int link = (int) visit;
      while (link >= 0) {
        int hits = ray.screenBoxes(nodes, link, nearBits, farBits, entries);
        if (hits == 0) {
          continue popping;
        }
        long nearest = visit(nodes, link, hits);
        int bottom = size;
        while ((hits &= hits - 1) != 0) {
          long other = visit(nodes, link, hits);
          long farther = Math.max(nearest, other);
          nearest = Math.min(nearest, other);
          int place = size++;
          while (place > bottom && stack[place - 1] < farther) {
            stack[place] = stack[place - 1];
            place--;
          }
          stack[place] = farther;
        }
        link = (int) nearest;
      }
      this.size = size;
      return link;
    }
    this.size = 0;
    return DONE;
  }

  /** The stack entry for the child at the lowest bit. */
  private long visit(float[] nodes, int node, int hits) {
    int lane = Integer.numberOfTrailingZeros(hits);
    int link = Float.floatToRawIntBits(nodes[node + Tree.LINKS + lane]);
    return ((long) entries[lane] << 32) | Integer.toUnsignedLong(link);
  }
}
