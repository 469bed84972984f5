package org.wizeye.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Placed triangles, arranged for tracing. It never changes, and any thread may query it. */
public final class Hierarchy {
  final Group still;
  final @Nullable Group moving;
  final @Nullable SweptGroup swept;

  /** The greatest depth of any tree. */
  final int depth;

  private final long bytes;

  private Hierarchy(Group still, @Nullable Group moving, @Nullable SweptGroup swept) {
    this.swept = swept;
    this.still = still;
    this.moving = moving;
    int deepest = 0;
    long size = 0;
    Set<Geometry> shared = new HashSet<>();
    for (Group group : moving == null ? List.of(still) : List.of(still, moving)) {
      deepest = Math.max(deepest, Math.max(group.merged.depth, group.instances.top.depth));
      size += group.merged.bytes() + group.instances.bytes();
      shared.addAll(group.shared);
    }
    if (swept != null) {
      size += swept.bytes();
      shared.addAll(swept.shared);
    }
    for (Geometry geometry : shared) {
      deepest = Math.max(deepest, geometry.tree().depth);
      size += geometry.tree().bytes();
    }
    depth = deepest;
    bytes = size;
  }

  /**
   * Builds a hierarchy, which is the same for any number of threads and keeps no placement.
   * Whatever lies beyond 4e37 on any axis, or has a transform that is not finite, may be left out.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; it
   *     stays interrupted
   * @throws IllegalArgumentException for more than 175 million triangles, instances apart
   */
  public static Hierarchy build(List<Placement> placements, int threads) {
    return build(List.copyOf(placements), IntStream.range(0, placements.size()).toArray(), threads);
  }

  /**
   * The same for the placements with the chosen indices. The list may make each when it is asked.
   */
  public static Hierarchy build(List<Placement> placements, int[] chosen, int threads) {
    return new Hierarchy(
        run(threads, crew -> new Group(placements, chosen, false, crew)), null, null);
  }

  /**
   * Adds placements that move to those that this was first built of, in place of any that were
   * added before. Each geometry keeps its tree, so for the next frame only the tree over them is
   * built.
   */
  public Hierarchy withMoving(List<Placement> placements, int[] chosen, int threads) {
    return new Hierarchy(
        still, run(threads, crew -> new Group(placements, chosen, true, crew)), null);
  }

  /**
   * Adds placements that move within the shutter, in place of any such. See {@link RayQuery#at}.
   */
  public Hierarchy withSweeps(List<Sweep> sweeps, int threads) {
    return new Hierarchy(
        still,
        moving,
        sweeps.isEmpty() ? null : run(threads, crew -> new SweptGroup(sweeps, crew)));
  }

  private static <T> T run(int threads, Function<Crew, T> work) {
    if (threads < 1) {
      throw new IllegalArgumentException("cannot build with " + threads + " threads");
    }
    Crew crew = new Crew();
    return crew.run(threads, () -> work.apply(crew));
  }

  /** The memory that the hierarchy holds. */
  public long bytes() {
    return bytes;
  }

  /** How many triangles and instances the call that made it had to sort into new trees. */
  public long work() {
    return swept != null ? swept.work : moving != null ? moving.work : still.work;
  }

  /** Makes a query for one thread to use again and again. */
  public RayQuery newQuery() {
    return new RayQuery(this);
  }
}
