package org.wizeye.formats.obj;

import java.util.Arrays;

/** A growing list of points, colours or the like, each of the same number of floats. */
final class Tuples {
  final int width;
  float[] values;
  int count;

  Tuples(int width) {
    this.width = width;
    values = new float[16 * width];
  }

  /** Adds a tuple of zeros, and returns where it starts in the values. */
  int add() {
    if (count * width == values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    return width * count++;
  }

  void copy(int tuple, float[] target, int place) {
    System.arraycopy(values, tuple * width, target, place * width, width);
  }
}
