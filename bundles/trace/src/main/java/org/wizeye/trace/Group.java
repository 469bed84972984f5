package org.wizeye.trace;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/** Some of a hierarchy's placements, which are built together and kept or replaced together. */
final class Group {
  /** A geometry that stands still is merged if its copies add no more triangles than this. */
  private static final int MOST_COPIED_TRIANGLES = 4096;

  final Tree merged;
  final Instances instances;
  final List<Geometry> shared;

  /** The triangles and instances that were sorted into new trees. */
  final long work;

  /** Placements that move are instances wherever they can be, so that their trees are kept. */
  Group(List<Placement> placements, int[] chosen, boolean moving, Crew crew) {
    Map<Geometry, Integer> uses = new HashMap<>();
    for (int index = 0; !moving && index < chosen.length; index++) {
      uses.merge(placements.get(chosen[index]).geometry(), 1, Integer::sum);
    }
    IntStream.Builder toMerge = IntStream.builder();
    IntStream.Builder toInstance = IntStream.builder();
    Set<Geometry> distinct = new LinkedHashSet<>();
    LongAdder sorted = new LongAdder();
    for (int index : chosen) {
      crew.check();
      Placement placement = placements.get(index);
      if (Transforms.leavesArea(placement.toWorld())) {
        Geometry geometry = placement.geometry();
        long copied = (uses.getOrDefault(geometry, 1) - 1L) * geometry.triangles();
        if ((moving || copied > MOST_COPIED_TRIANGLES)
            && Transforms.suitsInstance(placement.toWorld())) {
          toInstance.add(index);
          distinct.add(geometry);
          sorted.increment();
        } else {
          toMerge.add(index);
          sorted.add(geometry.triangles());
        }
      }
    }
    merged = TriangleItems.merge(placements, toMerge.build().toArray(), crew);
    List<Geometry> geometries = List.copyOf(distinct);
    crew.each(0, geometries.size(), index -> sorted.add(geometries.get(index).grow(crew)));
    shared = geometries;
    instances = new Instances(placements, toInstance.build().toArray(), crew);
    work = sorted.sum();
  }
}
