package org.wizeye.kernel.shade;

import java.util.Arrays;
import org.wizeye.api.shading.Atmosphere;

/** The light that each level of a trace stack skips. The levels below it skip that light too. */
final class SkippedLights {
  private int[] lights = new int[8];

  /** The levels from this one on skip nothing. */
  private int levels;

  void clearFrom(int level) {
    levels = Math.min(levels, level);
  }

  int at(int level) {
    return level < levels ? lights[level] : Atmosphere.NO_LIGHT;
  }

  void set(int level, int light) {
    if (level >= lights.length) {
      lights = Arrays.copyOf(lights, 2 * level);
    }
    for (; levels <= level; levels++) {
      lights[levels] = Atmosphere.NO_LIGHT;
    }
    lights[level] = light;
  }

  /** Whether a level before this one skips a light. */
  boolean above(int level, int light) {
    for (int index = 0; light != Atmosphere.NO_LIGHT && index < Math.min(level, levels); index++) {
      if (lights[index] == light) {
        return true;
      }
    }
    return false;
  }
}
