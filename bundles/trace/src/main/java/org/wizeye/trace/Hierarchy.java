package org.wizeye.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Placed triangles, arranged for tracing. It never changes, and any thread may query it. */
public final class Hierarchy {
  /** A geometry is merged if its copies add no more triangles than this. */
  private static final int MOST_COPIED_TRIANGLES = 4096;

  final Tree merged;
  final Instances instances;

  /** The greatest depth of any tree. */
  final int depth;

  private final long bytes;

  private Hierarchy(List<Placement> placements, Crew crew) {
    IdentityHashMap<Geometry, Integer> uses = new IdentityHashMap<>();
    for (Placement placement : placements) {
      uses.put(placement.geometry(), uses.getOrDefault(placement.geometry(), 0) + 1);
    }
    int[] toMerge = new int[placements.size()];
    int[] toInstance = new int[placements.size()];
    int merges = 0;
    int instanced = 0;
    for (int index = 0; index < placements.size(); index++) {
      crew.check();
      Placement placement = placements.get(index);
      if (Transforms.leavesArea(placement.toWorld())) {
        Geometry geometry = placement.geometry();
        long copied = (uses.getOrDefault(geometry, 1) - 1L) * geometry.triangles();
        if (copied > MOST_COPIED_TRIANGLES && Transforms.suitsInstance(placement.toWorld())) {
          toInstance[instanced++] = index;
        } else {
          toMerge[merges++] = index;
        }
      }
    }
    merged = TriangleItems.merge(placements, Arrays.copyOf(toMerge, merges), crew);
    int[] chosen = Arrays.copyOf(toInstance, instanced);
    Map<Geometry, Tree> shared = buildShared(placements, chosen, crew);
    instances = new Instances(placements, chosen, shared, crew);
    int deepest = Math.max(merged.depth, instances.top.depth);
    long size = merged.bytes() + instances.bytes();
    for (Tree tree : shared.values()) {
      deepest = Math.max(deepest, tree.depth);
      size += tree.bytes();
    }
    depth = deepest;
    bytes = size;
  }

  /**
   * Builds a hierarchy, which is the same for any number of threads and keeps none of its input.
   * Whatever lies beyond 4e37 on any axis, or has a transform that is not finite, may be left out.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; it
   *     stays interrupted
   * @throws IllegalArgumentException for more than 175 million triangles, instances apart
   */
  public static Hierarchy build(List<Placement> placements, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("cannot build with " + threads + " threads");
    }
    List<Placement> copy = List.copyOf(placements);
    Crew crew = new Crew();
    return crew.run(threads, () -> new Hierarchy(copy, crew));
  }

  /** Builds a tree in its own space for each geometry that the chosen placements use. */
  private static Map<Geometry, Tree> buildShared(
      List<Placement> placements, int[] chosen, Crew crew) {
    Set<Geometry> distinct = new LinkedHashSet<>();
    for (int index : chosen) {
      distinct.add(placements.get(index).geometry());
    }
    List<Geometry> geometries = new ArrayList<>(distinct);
    Map<Geometry, Tree> shared = new ConcurrentHashMap<>();
    crew.each(
        0,
        geometries.size(),
        index -> {
          Placement alone = new Placement(geometries.get(index), Transforms.identity(), true);
          shared.put(alone.geometry(), TriangleItems.merge(List.of(alone), new int[] {0}, crew));
        });
    return shared;
  }

  /** The memory that the hierarchy holds. */
  public long bytes() {
    return bytes;
  }

  /** Makes a query for one thread to use again and again. */
  public RayQuery newQuery() {
    return new RayQuery(this);
  }
}
