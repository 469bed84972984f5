package org.wizeye.kernel.light;

import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.kernel.sampling.Distribution;

/**
 * Picks one of the lights by its importance at a point, and remembers the chances there for the ray
 * that leaves that point. One for each thread and trace level.
 */
public final class LightPicker {
  /** What {@link #pick} gives where no light can shine. */
  public static final int NONE = -1;

  private final LightSource[] sources;
  private final double[] importances;
  private double total;
  private double remainder;

  public LightPicker(List<LightSource> sources) {
    this.sources = sources.toArray(LightSource[]::new);
    importances = new double[sources.size()];
  }

  public int pick(Triple point, Triple normal, double u) {
    if (sources.length == 1) {
      remainder = u;
      return 0;
    }
    total = 0;
    for (int index = 0; index < sources.length; index++) {
      importances[index] = sources[index].importance(point, normal);
      total += importances[index];
    }
    double rest = u * total;
    for (int index = 0; index < sources.length; index++) {
      if (rest < importances[index]) {
        remainder = Distribution.belowOne(rest / importances[index]);
        return index;
      }
      rest -= importances[index];
    }
    return NONE;
  }

  /** What the last pick left of its number, to pick a place on the light with. */
  public double remainder() {
    return remainder;
  }

  /** The chance that a light had in the last pick. */
  public double chance(int source) {
    if (sources.length == 1) {
      return 1;
    }
    return total > 0 ? importances[source] / total : 0;
  }
}
