package org.wizeye.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;

/** Builds one wide tree over some items. */
final class TreeBuilder {
  /** Fewer items than this are not worth a task. */
  private static final int TASK_SIZE = 4096;

  /** Below this depth ranges are simply halved, which bounds the recursion. */
  private static final int DEEPEST_SPLIT = 200;

  /** A box with more than this part of the whole tree's area is large. */
  private static final double LARGE = 1.0 / 64;

  private final Items items;
  private final int leafSize;
  private final Crew crew;
  private final IntConsumer onLeaf;

  private float[] nodes = {};
  private double wholeArea;
  private int used;
  private int depth;

  /**
   * Prepares a build.
   *
   * @param leafSize the most items in a leaf, a power of two
   * @param onLeaf is given the link of each leaf, on any thread, once its items are in place
   */
  TreeBuilder(Items items, int leafSize, Crew crew, IntConsumer onLeaf) {
    this.items = items;
    this.leafSize = leafSize;
    this.crew = crew;
    this.onLeaf = onLeaf;
  }

  Tree build(int count, float[] triangles) {
    List<Branch> children = new ArrayList<>();
    if (count > 0) {
      wholeArea = Boxes.area(box(0, count), 0);
      divide(new Splitter(items, leafSize), 0, count, 0, false).gather(Tree.WIDTH, children);
    }
    // Counted first, since growing the array would take three times its memory.
    nodes = new float[Math.multiplyExact(Tree.NODE_SIZE, count(children))];
    write(children, 1);
    return new Tree(nodes, triangles, depth);
  }

  /** The wide nodes of these children: their own, and all below it. */
  private static int count(List<Branch> children) {
    int count = 1;
    for (Branch child : children) {
      count += child instanceof Branch.Leaf ? 0 : count(open(child));
    }
    return count;
  }

  /** Builds a range; it is piled if nothing parts its items, and copies are already dropped. */
  private Branch divide(Splitter splitter, int begin, int end, int level, boolean piled) {
    if (end - begin <= leafSize && (piled || !holdsWalls(begin, end))) {
      return leaf(begin, end);
    }
    crew.check();
    int split = piled || level > DEEPEST_SPLIT ? -1 : splitter.split(begin, end);
    if (split < 0 && !piled) {
      return divide(splitter, begin, items.dropCopies(begin, end, crew), level, true);
    }
    int middle = piled ? (begin + end) >>> 1 : split;
    if (end - middle < TASK_SIZE) {
      return new Branch.Fork(
          divide(splitter, begin, middle, level + 1, piled),
          divide(splitter, middle, end, level + 1, piled));
    }
    ForkJoinTask<Branch> upper =
        ForkJoinTask.adapt(
                () -> divide(new Splitter(items, leafSize), middle, end, level + 1, piled))
            .fork();
    return new Branch.Fork(divide(splitter, begin, middle, level + 1, piled), upper.join());
  }

  /**
   * Whether a range spans much of the tree with flat items in several planes. Rays start inside
   * such a box, so all of them would test it; parted, each plane's flat box turns most of them
   * away.
   */
  private boolean holdsWalls(int begin, int end) {
    for (int item = begin; item < end; item++) {
      if (!isFlat(items.data, Items.SIZE * item)) {
        return false;
      }
    }
    int[] box = box(begin, end);
    return !isFlat(box, 0) && Boxes.area(box, 0) > LARGE * wholeArea;
  }

  private static boolean isFlat(int[] boxes, int at) {
    return Boxes.extent(boxes, at, 0) == 0
        || Boxes.extent(boxes, at, 1) == 0
        || Boxes.extent(boxes, at, 2) == 0;
  }

  private int[] box(int begin, int end) {
    int[] box = new int[Boxes.SIZE];
    Boxes.clear(box, 0);
    for (int item = begin; item < end; item++) {
      Boxes.grow(box, 0, items.data, Items.SIZE * item);
    }
    return box;
  }

  private Branch leaf(int begin, int end) {
    int[] box = box(begin, end);
    int link = Tree.leaf(begin, end - begin);
    onLeaf.accept(link);
    return new Branch.Leaf(box, link);
  }

  /** Writes a node and all below it, and returns its link. */
  private int write(List<Branch> children, int level) {
    crew.check();
    depth = Math.max(depth, level);
    int node = used;
    used += Tree.NODE_SIZE;

    for (int lane = 0; lane < children.size(); lane++) {
      Branch child = children.get(lane);
      writeBox(node + lane, child.box());
      int link = child instanceof Branch.Leaf leaf ? leaf.link() : write(open(child), level + 1);
      nodes[node + Tree.LINKS + lane] = Float.intBitsToFloat(link);
    }
    int[] nothing = new int[Boxes.SIZE];
    Boxes.clear(nothing, 0);
    for (int lane = children.size(); lane < Tree.WIDTH; lane++) {
      writeBox(node + lane, nothing);
    }
    return node;
  }

  private static List<Branch> open(Branch branch) {
    List<Branch> children = new ArrayList<>(Tree.WIDTH);
    branch.gather(Tree.WIDTH, children);
    return children;
  }

  private void writeBox(int at, int[] box) {
    for (int axis = 0; axis < 3; axis++) {
      nodes[at + 2 * axis * Tree.WIDTH] = Boxes.value(box[axis]);
      nodes[at + (2 * axis + 1) * Tree.WIDTH] = Boxes.value(box[axis + 3]);
    }
  }
}
