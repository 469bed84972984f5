package org.wizeye.trace;

/** Takes a ray through the trees of a {@link SweptGroup}, as they are at one instant. */
final class SweptWalk {
  final SweptGroup group;
  final Instant instant = new Instant();

  private final Ray ray;

  /** As in {@link Walk}. */
  private final long[] stack;

  private final int[] entries = new int[Tree.WIDTH];
  private final float[] boxes = new float[Tree.LINKS];
  private final float[] corners = new float[10 * Tree.WIDTH];
  private final double[] transform = new double[12];
  private final double[] inverse = new double[12];
  private int size;

  SweptWalk(SweptGroup group, Ray ray) {
    this.group = group;
    this.ray = ray;
    stack = new long[Math.max(group.top.depth, group.loose.depth) * Tree.WIDTH + 1];
    instant.set(0.5, group.moments);
  }

  void start(SweptTree tree) {
    stack[0] = 0;
    size = ray.valid && tree.order.length > 0 ? 1 : 0;
  }

  /** See {@link Walk#next}. */
  int next(SweptTree tree, float near, float far) {
    int farBits = Float.floatToRawIntBits(far);
    while (size > 0) {
      long visit = stack[--size];
      int link = (int) visit;
      if ((int) (visit >> 32) > farBits) {
        continue;
      } else if (link < 0) {
        return link;
      }
      instant.blend(tree.nodes, link, Tree.LINKS, boxes);
      int bottom = size;
      for (int hits = ray.screenBoxes(boxes, 0, Float.floatToRawIntBits(near), farBits, entries);
          hits != 0;
          hits &= hits - 1) {
        int lane = Integer.numberOfTrailingZeros(hits);
        long child =
            ((long) entries[lane] << 32)
                | Integer.toUnsignedLong(
                    Float.floatToRawIntBits(tree.nodes[0][link + Tree.LINKS + lane]));
        int place = size++;
        while (place > bottom && stack[place - 1] < child) {
          stack[place] = stack[place - 1];
          place--;
        }
        stack[place] = child;
      }
    }
    return Walk.DONE;
  }

  /** The corners of a leaf of the loose tree, from the start of the array. */
  float[] corners(int leaf) {
    instant.blend(group.corners, 9 * Tree.first(leaf), 9 * Tree.count(leaf), corners);
    return corners;
  }

  /** Takes the ray into the space of the instance at a leaf of the top tree, and returns that. */
  Sweep enter(int leaf, Ray local) {
    Sweep sweep = group.rigid.get(group.top.order[Tree.first(leaf)]);
    instant.blend(sweep.toWorld(), transform);
    Transforms.invert(transform, inverse);
    Instances.enter(inverse, 0, ray, local);
    return sweep;
  }
}
