package org.wizeye.kernel.light;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.kernel.sampling.Distribution;

/**
 * Picks one of the lights by its importance at a point, and remembers the chances there for the ray
 * that leaves that point. One for each thread and trace level.
 */
public final class LightPicker {
  /** What {@link #pick} gives where no light can shine. */
  public static final int NONE = -1;

  /** Up to this many point lamps are weighed one by one, which gives less noise than a tree. */
  private static final int FEW_LAMPS = 128;

  private final LightSource[] sources;

  /** Which of the sources are weighed one by one. The others are the tree's. */
  private final int[] apart;

  private @Nullable LampTree tree;
  private final double[] importances;
  private double total;
  private double remainder;

  public LightPicker(List<LightSource> sources) {
    this.sources = sources.toArray(LightSource[]::new);
    importances = new double[sources.size()];
    boolean few = sources.stream().filter(LocalSource.class::isInstance).count() <= FEW_LAMPS;
    apart =
        IntStream.range(0, sources.size())
            .filter(index -> few || !(sources.get(index) instanceof LocalSource))
            .toArray();
  }

  public int pick(Triple point, Triple normal, double u) {
    if (sources.length == 1) {
      remainder = u;
      return 0;
    }
    double ofTree = apart.length < sources.length ? tree().importance(point, normal) : 0;
    total = ofTree;
    for (int index : apart) {
      importances[index] = sources[index].importance(point, normal);
      total += importances[index];
    }
    double rest = u * total;
    for (int index : apart) {
      if (rest < importances[index]) {
        remainder = Distribution.belowOne(rest / importances[index]);
        return index;
      }
      rest -= importances[index];
    }
    int picked =
        ofTree > 0 ? tree().pick(point, normal, Distribution.belowOne(rest / ofTree)) : NONE;
    if (picked != NONE) {
      importances[picked] = ofTree * tree().chance();
      remainder = 0; // A point has no places to pick from.
    }
    return picked;
  }

  /** Built on first use, since most trace levels never pick. */
  private LampTree tree() {
    if (tree == null) {
      tree = new LampTree(sources);
    }
    return tree;
  }

  /** What the last pick left of its number, to pick a place on the light with. */
  public double remainder() {
    return remainder;
  }

  /** The chance that a light had in the last pick. Of point lamps, ask only for the one picked. */
  public double chance(int source) {
    if (sources.length == 1) {
      return 1;
    }
    return total > 0 ? importances[source] / total : 0;
  }
}
