package org.wizeye.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * The placements that move within the shutter: rigid ones as instances, and the rest as triangles.
 */
final class SweptGroup {
  final int moments;

  /** Its items are the {@link #rigid} sweeps. */
  final SweptTree top;

  final List<Sweep> rigid = new ArrayList<>();
  final List<Geometry> shared;

  final SweptTree loose;

  /**
   * By moment, the corners of the loose tree's leaves: the first nine rows of those in {@link
   * Tree}.
   */
  final float[][] corners;

  /** By item of the loose tree. */
  final int[] owners;

  final int[] triangles;

  final long work;

  SweptGroup(List<Sweep> sweeps, Crew crew) {
    moments = sweeps.getFirst().moments();
    List<Sweep> soft = new ArrayList<>();
    long total = 0;
    for (Sweep sweep : sweeps) {
      crew.check();
      if (sweep.moments() != moments) {
        throw new IllegalArgumentException("all sweeps must have the same moments");
      }
      boolean instance = sweep.suitsInstance();
      (instance ? rigid : soft).add(sweep);
      total += instance ? 0 : sweep.geometry().triangles();
    }
    if (total > Tree.MOST_TRIANGLES) {
      throw new IllegalArgumentException(
          "more than " + Tree.MOST_TRIANGLES + " triangles that deform");
    }
    List<Geometry> geometries = rigid.stream().map(Sweep::geometry).distinct().toList();
    LongAdder grown = new LongAdder();
    crew.each(0, geometries.size(), index -> grown.add(geometries.get(index).grow(crew)));
    shared = geometries;
    work = grown.sum() + rigid.size() + total;
    InstanceBounds bounds = new InstanceBounds(rigid.size() * moments);
    top =
        new SweptTree(
            rigid.size(),
            moments,
            1,
            (item, moment, box) -> {
              Sweep sweep = rigid.get(item);
              return !sweep.geometry().tree().isEmpty()
                  && bounds.enclose(sweep.geometry().tree(), sweep.transform(moment), box, 0);
            },
            crew);

    Sweep[] sources = new Sweep[(int) total];
    int[] numbers = new int[sources.length];
    int next = 0;
    for (Sweep sweep : soft) {
      for (int triangle = 0; triangle < sweep.geometry().triangles(); triangle++) {
        sources[next] = sweep;
        numbers[next++] = triangle;
      }
    }
    float[] points = new float[9];
    loose =
        new SweptTree(
            sources.length,
            moments,
            Tree.WIDTH,
            (item, moment, box) -> {
              sources[item].corners(moment, numbers[item], points);
              return enclose(points, box);
            },
            crew);
    owners =
        IntStream.of(loose.order)
            .map(item -> Tree.owner(sources[item].placement(), sources[item].opaque()))
            .toArray();
    triangles = IntStream.of(loose.order).map(item -> numbers[item]).toArray();
    float[][] packed = new float[moments][9 * owners.length];
    int[] order = loose.order;
    loose.forEachLeaf(leaf -> {
      for (int lane = 0; lane < Tree.count(leaf); lane++) {
        int item = order[Tree.first(leaf) + lane];
        for (int moment = 0; moment < packed.length; moment++) {
          sources[item].corners(moment, numbers[item], points);
          for (int row = 0; row < 9; row++) {
            packed[moment][9 * Tree.first(leaf) + row * Tree.count(leaf) + lane] = points[row];
          }
        }
      }
    });
    corners = packed;
  }

  private static boolean enclose(float[] points, int[] box) {
    Boxes.clear(box, 0);
    for (int index = 0; index < 9; index++) {
      if (!Float.isFinite(points[index])) {
        return false;
      }
      box[index % 3] = Math.min(box[index % 3], Boxes.key(points[index]));
      box[index % 3 + 3] = Math.max(box[index % 3 + 3], Boxes.key(points[index]));
    }
    return true;
  }

  long bytes() {
    return top.bytes()
        + loose.bytes()
        + (long) rigid.size() * moments * 12 * Double.BYTES
        + (long) owners.length * (9L * moments + 2) * Float.BYTES;
  }
}
