package org.wizeye.kernel.light;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.kernel.sampling.Distribution;

/**
 * Picks among many point lamps by halving them, so that a pick's cost grows with the logarithm of
 * their number. It remembers its last pick, so it is for one thread.
 */
final class LampTree {
  /** Large clusters are poor guides, so each step weighs all that lie this many levels down. */
  private static final int LEVELS_A_STEP = 5;

  /** Some lamps, as the middle and the half sides of a box that holds them. */
  private record Cluster(Triple centre, Triple half, double brightness) {
    double importance(Triple point, Triple normal) {
      double x = centre.x - point.x;
      double y = centre.y - point.y;
      double z = centre.z - point.z;
      double squared = Math.max(x * x + y * y + z * z, half.dot(half));
      double height = x * normal.x + y * normal.y + z * normal.z;
      height +=
          Math.abs(half.x * normal.x) + Math.abs(half.y * normal.y) + Math.abs(half.z * normal.z);
      double cosine = Math.min(1, height / Math.sqrt(squared));
      return squared > 0 ? brightness * LightSource.facing(cosine) / squared : 0;
    }
  }

  private record Lamp(int source, Triple position, double brightness) {}

  /** The root is at 1, and the halves of n are at 2n and 2n + 1. */
  private final Cluster[] clusters;

  /** The source of each cluster of one lamp. */
  private final int[] sourceOf;

  /** The first node of the last level that is complete. */
  private final int lastFullLevel;

  private final double[] importances = new double[1 << LEVELS_A_STEP];
  private double chance;

  /** Takes the point lamps among the sources, of which there must be one at least. */
  LampTree(LightSource[] sources) {
    List<Lamp> lamps =
        IntStream.range(0, sources.length)
            .filter(index -> sources[index] instanceof LocalSource)
            .mapToObj(index -> lamp(index, (LocalSource) sources[index]))
            .toList();
    lastFullLevel = Integer.highestOneBit(lamps.size());
    clusters = new Cluster[4 * lastFullLevel];
    sourceOf = new int[clusters.length];
    build(1, lamps);
  }

  private static Lamp lamp(int index, LocalSource source) {
    return new Lamp(index, source.position(), source.brightness());
  }

  private void build(int node, List<Lamp> lamps) {
    Triple low = new Triple().set(Double.POSITIVE_INFINITY);
    Triple high = new Triple().set(Double.NEGATIVE_INFINITY);
    double brightness = 0;
    for (Lamp lamp : lamps) {
      Triple at = lamp.position();
      low.set(Math.min(low.x, at.x), Math.min(low.y, at.y), Math.min(low.z, at.z));
      high.set(Math.max(high.x, at.x), Math.max(high.y, at.y), Math.max(high.z, at.z));
      brightness += lamp.brightness();
    }
    Triple size = new Triple().setDifference(high, low);
    clusters[node] =
        new Cluster(low.addScaled(size, 0.5), new Triple().setScaled(size, 0.5), brightness);
    sourceOf[node] = lamps.size() == 1 ? lamps.getFirst().source() : LightPicker.NONE;
    if (lamps.size() > 1) {
      double longest = size.largest();
      Triple axis =
          size.x == longest
              ? new Triple(1, 0, 0)
              : size.y == longest ? new Triple(0, 1, 0) : new Triple(0, 0, 1);
      List<Lamp> sorted =
          lamps.stream()
              .sorted(Comparator.comparingDouble(lamp -> lamp.position().dot(axis)))
              .toList();
      build(2 * node, sorted.subList(0, sorted.size() / 2));
      build(2 * node + 1, sorted.subList(sorted.size() / 2, sorted.size()));
    }
  }

  /** About the irradiance that all the lamps give a point. */
  double importance(Triple point, Triple normal) {
    return clusters[1].importance(point, normal);
  }

  /** The index of a source, or {@link LightPicker#NONE}. */
  int pick(Triple point, Triple normal, double u) {
    chance = 1;
    double rest = u;
    int node = 1;
    while (sourceOf[node] == LightPicker.NONE) {
      int count = Math.clamp(lastFullLevel / Integer.highestOneBit(node), 2, importances.length);
      double total = 0;
      for (int index = 0; index < count; index++) {
        importances[index] = clusters[count * node + index].importance(point, normal);
        total += importances[index];
      }
      rest *= total;
      int picked = 0;
      while (picked < count && rest >= importances[picked]) {
        rest -= importances[picked++];
      }
      if (picked == count) {
        return LightPicker.NONE;
      }
      rest = Distribution.belowOne(rest / importances[picked]);
      chance *= importances[picked] / total;
      node = count * node + picked;
    }
    return sourceOf[node];
  }

  /** The chance that the last pick had. */
  double chance() {
    return chance;
  }
}
