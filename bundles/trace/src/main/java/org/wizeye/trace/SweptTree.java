package org.wizeye.trace;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * One tree's links with boxes for each moment. A ray blends the boxes for its own time, so fast
 * things cost little more than slow ones.
 */
final class SweptTree {
  /** Covers the rounding of a blend, and that of the triangle test. */
  private static final float MARGIN = 0x1p-20f;

  private static final float LIMIT = Float.MAX_VALUE / 8;

  /** Writes an item's box at a moment, as in {@link Boxes}, and says whether it has one. */
  interface Extent {
    boolean enclose(int item, int moment, int[] box);
  }

  /** By moment, as in {@link Tree}. */
  final float[][] nodes;

  /** The items in the order in which leaves count them. */
  final int[] order;

  final int depth;

  SweptTree(int count, int moments, int leafSize, Extent extent, Crew crew) {
    Items items =
        new Items(count) {
          @Override
          Object likeness(int item) {
            return index(item);
          }
        };
    int[] box = new int[Boxes.SIZE];
    int kept = 0;
    for (int item = 0; item < count; item++) {
      crew.check();
      if (encloseMean(item, moments, extent, box)) {
        System.arraycopy(box, 0, items.data, Items.SIZE * kept, Boxes.SIZE);
        items.complete(kept++, item, 0);
      }
    }
    Tree links = new TreeBuilder(items, leafSize, crew, _ -> {}).build(kept, new float[0]);
    order = IntStream.range(0, kept).map(items::index).toArray();
    depth = links.depth;
    nodes = new float[moments][];
    for (int moment = 0; moment < moments; moment++) {
      nodes[moment] = links.nodes.clone();
      fit(moment, 0, extent, crew);
    }
  }

  /** The tree is shaped for where things are on average. */
  private static boolean encloseMean(int item, int moments, Extent extent, int[] box) {
    float[] mean = new float[Boxes.SIZE];
    for (int moment = 0; moment < moments; moment++) {
      if (!extent.enclose(item, moment, box)) {
        return false;
      }
      for (int side = 0; side < Boxes.SIZE; side++) {
        if (!(Math.abs(Boxes.value(box[side])) < LIMIT)) {
          return false;
        }
        mean[side] += Boxes.value(box[side]) / moments;
      }
    }
    Arrays.setAll(box, side -> Boxes.key(mean[side]));
    return true;
  }

  /** Writes the boxes of a node and of all below it, and returns the one around them. */
  private int[] fit(int moment, int node, Extent extent, Crew crew) {
    crew.check();
    float[] rows = nodes[moment];
    int[] whole = new int[Boxes.SIZE];
    Boxes.clear(whole, 0);
    for (int at = node; at < node + Tree.WIDTH && rows[at] <= rows[at + Tree.WIDTH]; at++) {
      int link = Float.floatToRawIntBits(rows[at + Tree.LINKS]);
      int[] box = link >= 0 ? fit(moment, link, extent, crew) : fitLeaf(moment, link, extent);
      for (int axis = 0; axis < 3; axis++) {
        rows[at + 2 * axis * Tree.WIDTH] = Boxes.value(box[axis]);
        rows[at + (2 * axis + 1) * Tree.WIDTH] = Boxes.value(box[axis + 3]);
      }
      Boxes.grow(whole, 0, box, 0);
    }
    return whole;
  }

  private int[] fitLeaf(int moment, int leaf, Extent extent) {
    int[] box = new int[Boxes.SIZE];
    int[] one = new int[Boxes.SIZE];
    Boxes.clear(box, 0);
    for (int lane = 0; lane < Tree.count(leaf); lane++) {
      if (extent.enclose(order[Tree.first(leaf) + lane], moment, one)) {
        Boxes.grow(box, 0, one, 0);
      }
    }
    float size =
        (float) (Boxes.extent(box, 0, 0) + Boxes.extent(box, 0, 1) + Boxes.extent(box, 0, 2));
    for (int side = 0; side < Boxes.SIZE; side++) {
      float value = Boxes.value(box[side]);
      box[side] = Boxes.key(value + (side < 3 ? -MARGIN : MARGIN) * (size + Math.abs(value)));
    }
    return box;
  }

  /** Calls an action with the link of each leaf. */
  void forEachLeaf(IntConsumer action) {
    float[] rows = nodes[0];
    for (int node = 0; node < rows.length; node += Tree.NODE_SIZE) {
      for (int lane = 0; lane < Tree.WIDTH; lane++) {
        int link = Float.floatToRawIntBits(rows[node + Tree.LINKS + lane]);
        if (link < 0) {
          action.accept(link);
        }
      }
    }
  }

  long bytes() {
    return Float.BYTES * ((long) nodes.length * nodes[0].length + order.length);
  }
}
