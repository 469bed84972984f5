package org.wizeye.trace;

/**
 * Boxes as six ints in an array: low x, y, z, then high x, y, z. Each is the key of a float: an int
 * with the same order, since Java's minimum of ints is several times quicker than that of floats.
 */
final class Boxes {
  static final int SIZE = 6;

  private Boxes() {}

  static int key(float value) {
    return flip(Float.floatToRawIntBits(value));
  }

  static float value(int key) {
    return Float.intBitsToFloat(flip(key));
  }

  private static int flip(int bits) {
    return bits ^ ((bits >> 31) >>> 1);
  }

  static void clear(int[] box, int at) {
    box[at] = box[at + 1] = box[at + 2] = key(Float.POSITIVE_INFINITY);
    box[at + 3] = box[at + 4] = box[at + 5] = key(Float.NEGATIVE_INFINITY);
  }

  static void grow(int[] box, int at, int[] other, int from) {
    box[at] = Math.min(box[at], other[from]);
    box[at + 1] = Math.min(box[at + 1], other[from + 1]);
    box[at + 2] = Math.min(box[at + 2], other[from + 2]);
    box[at + 3] = Math.max(box[at + 3], other[from + 3]);
    box[at + 4] = Math.max(box[at + 4], other[from + 4]);
    box[at + 5] = Math.max(box[at + 5], other[from + 5]);
  }

  static float centre(int[] box, int at, int axis) {
    return 0.5f * value(box[at + axis]) + 0.5f * value(box[at + axis + 3]);
  }

  static double extent(int[] box, int at, int axis) {
    return (double) value(box[at + axis + 3]) - value(box[at + axis]);
  }

  /** Half the surface area, in double so that no scale overflows it. */
  static double area(int[] box, int at) {
    double x = extent(box, at, 0);
    double y = extent(box, at, 1);
    return x * y + (x + y) * extent(box, at, 2);
  }
}
