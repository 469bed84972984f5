package org.wizeye.method.path;

import java.util.Arrays;
import org.wizeye.api.Triple;

/** The solids that a path is inside, innermost last. Only the innermost absorbs. */
final class Media {
  private static final int DEEPEST = 8;

  private final Triple[] absorption = new Triple[DEEPEST];
  private int depth;

  /** How far along the current ray the light has been absorbed already. */
  private double covered;

  Media() {
    Arrays.setAll(absorption, _ -> new Triple());
  }

  void clear() {
    depth = 0;
    covered = 0;
  }

  void newRay() {
    covered = 0;
  }

  void cross(boolean entering, Triple coefficient) {
    if (entering) {
      depth = Math.min(depth + 1, DEEPEST);
      absorption[depth - 1].set(coefficient);
    } else if (depth > 0) {
      depth--;
    }
  }

  /** Applies Beer's law up to a distance along the current ray. */
  void attenuate(double distance, Triple throughput) {
    if (depth > 0 && !absorption[depth - 1].isZero()) {
      Triple coefficient = absorption[depth - 1];
      double length = distance - covered;
      throughput.x *= Math.exp(-coefficient.x * length);
      throughput.y *= Math.exp(-coefficient.y * length);
      throughput.z *= Math.exp(-coefficient.z * length);
      covered = distance;
    }
  }
}
