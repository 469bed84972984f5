package org.wizeye.kernel.relief;

import org.wizeye.api.Triple;

/** Triples in arrays of floats, three numbers each. */
final class Floats {
  private Floats() {}

  static Triple get(float[] values, int index, Triple result) {
    return result.set(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
  }

  static void set(float[] values, int index, Triple value) {
    values[3 * index] = (float) value.x;
    values[3 * index + 1] = (float) value.y;
    values[3 * index + 2] = (float) value.z;
  }

  /** Sets the vector from one entry to another. */
  static Triple between(float[] values, int from, int to, Triple result) {
    return result.set(
        (double) values[3 * to] - values[3 * from],
        (double) values[3 * to + 1] - values[3 * from + 1],
        (double) values[3 * to + 2] - values[3 * from + 2]);
  }
}
