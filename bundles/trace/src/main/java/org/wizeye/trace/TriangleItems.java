package org.wizeye.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The triangles of some placements, on their way into one tree. */
final class TriangleItems extends Items {
  private static final int BATCH_SIZE = 8192;

  /** The triangle test moves corners by up to 6 roundings of the triangle's size; this is 16. */
  private static final float MARGIN = 0x1p-20f;

  private static final float LIMIT = Float.MAX_VALUE / 8;

  /** By index, and only the chosen ones: the caller's list may make each anew when asked. */
  private final Placement[] placements;

  /** Triangles of one placement, from begin to end, and the item that the first becomes. */
  private record Batch(int placement, int begin, int end, int item) {}

  private TriangleItems(Placement[] placements, int capacity) {
    super(capacity);
    this.placements = placements;
  }

  /** Builds a tree in world space of the placements with the chosen indices. */
  static Tree merge(List<Placement> placements, int[] chosen, Crew crew) {
    List<Batch> batches = new ArrayList<>();
    int total = 0;
    Placement[] held = new Placement[chosen.length == 0 ? 0 : placements.size()];
    for (int placement : chosen) {
      held[placement] = placements.get(placement);
      int triangles = held[placement].geometry().triangles();
      if (triangles > Tree.MOST_TRIANGLES - total) {
        throw new IllegalArgumentException(
            "more than " + Tree.MOST_TRIANGLES + " triangles that are not instances");
      }
      for (int begin = 0; begin < triangles; begin += BATCH_SIZE) {
        int end = Math.min(triangles, begin + BATCH_SIZE);
        batches.add(new Batch(placement, begin, end, total + begin));
      }
      total += triangles;
    }
    TriangleItems items = new TriangleItems(held, total);
    int count = items.collect(batches, crew);
    float[] triangles = new float[Tree.TRIANGLE_SIZE * count + Tree.WIDTH];
    return new TreeBuilder(items, Tree.WIDTH, crew, leaf -> items.pack(leaf, triangles))
        .build(count, triangles);
  }

  private int collect(List<Batch> batches, Crew crew) {
    int[] kept = new int[batches.size()];
    crew.each(0, kept.length, batch -> kept[batch] = collect(batches.get(batch)));
    int count = 0;
    for (int batch = 0; batch < kept.length; batch++) {
      int from = batches.get(batch).item();
      if (from != count) {
        System.arraycopy(data, SIZE * from, data, SIZE * count, SIZE * kept[batch]);
      }
      count += kept[batch];
    }
    return count;
  }

  private int collect(Batch batch) {
    Placement placement = placements[batch.placement()];
    int owner = Tree.owner(batch.placement(), placement.opaque());
    float[] corners = new float[9];
    int item = batch.item();
    for (int triangle = batch.begin(); triangle < batch.end(); triangle++) {
      placement.corners(triangle, corners);
      if (hasThreeCorners(corners) && enclose(corners, SIZE * item)) {
        complete(item++, triangle, owner);
      }
    }
    return item - batch.item();
  }

  /** Three corners in a line do count: such a triangle may be what seals a T-junction. */
  private static boolean hasThreeCorners(float[] corners) {
    return differ(corners, 0, 3) && differ(corners, 3, 6) && differ(corners, 6, 0);
  }

  private static boolean differ(float[] corners, int one, int other) {
    return corners[one] != corners[other]
        || corners[one + 1] != corners[other + 1]
        || corners[one + 2] != corners[other + 2];
  }

  /** Writes a box that holds every hit which the triangle test can find, if there is one. */
  private boolean enclose(float[] corners, int at) {
    float size = 0;
    for (int axis = 0; axis < 3; axis++) {
      int a = Boxes.key(corners[axis]);
      int b = Boxes.key(corners[axis + 3]);
      int c = Boxes.key(corners[axis + 6]);
      data[at + axis] = Math.min(a, Math.min(b, c));
      data[at + axis + 3] = Math.max(a, Math.max(b, c));
      float low = Boxes.value(data[at + axis]);
      float high = Boxes.value(data[at + axis + 3]);
      if (!(low > -LIMIT && high < LIMIT)) {
        return false;
      }
      size = Math.max(size, high - low);
    }
    for (int axis = 0; axis < 3; axis++) {
      float low = Boxes.value(data[at + axis]);
      float high = Boxes.value(data[at + axis + 3]);
      // A flat box stays flat, so that rays which leave a floor do not start inside its box.
      // The test's error across such a triangle amounts to an error along it.
      if (low < high) {
        data[at + axis] = Boxes.key(low - MARGIN * size) - 1;
        data[at + axis + 3] = Boxes.key(high + MARGIN * size) + 1;
      }
    }
    return true;
  }

  private void pack(int leaf, float[] triangles) {
    int first = Tree.first(leaf);
    int count = Tree.count(leaf);
    float[] corners = new float[9];
    for (int lane = 0; lane < count; lane++) {
      int item = first + lane;
      int at = Tree.TRIANGLE_SIZE * first + lane;
      corners(item, corners);
      for (int row = 0; row < 9; row++) {
        triangles[at + row * count] = corners[row];
      }
      triangles[at + Tree.INDEX_ROW * count] = Float.intBitsToFloat(index(item));
      triangles[at + Tree.OWNER_ROW * count] = Float.intBitsToFloat(owner(item));
    }
  }

  private void corners(int item, float[] into) {
    placements[Tree.placement(owner(item))].corners(index(item), into);
  }

  @Override
  Object likeness(int item) {
    float[] corners = new float[9];
    corners(item, corners);
    double[] numbers = new double[9];
    Arrays.setAll(numbers, i -> corners[i]);
    return new Shape(numbers, Tree.opaque(owner(item)));
  }
}
