package org.wizeye.trace;

/** What must be known of a transform (three rows of four) to trace rays through it. */
final class Transforms {
  /** The most by which an instance's transform may magnify the rounding of a ray. */
  private static final double MOST_MAGNIFICATION = 32;

  /** Scales beyond this, either way, would take a ray's direction too near the ends of float. */
  private static final double MOST_SCALE = 0x1p70;

  private Transforms() {}

  static double[] identity() {
    return new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};
  }

  /** False if it is not finite, or squashes everything into a line or a point. */
  static boolean leavesArea(double[] m) {
    for (double entry : m) {
      if (!Double.isFinite(entry)) {
        return false;
      }
    }
    for (int entry = 0; entry < 9; entry++) {
      if (cofactor(m, entry / 3, entry % 3) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a ray can be taken back through it and still be accurate as floats. */
  static boolean suitsInstance(double[] m) {
    double[] inverse = inverse(m);
    double[] sizes = new double[3];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        sizes[row] += Math.abs(inverse[4 * row + column]);
      }
    }
    for (int row = 0; row < 3; row++) {
      double magnification = 0;
      for (int column = 0; column < 3; column++) {
        magnification += Math.abs(m[4 * row + column]) * sizes[column];
      }
      if (!(magnification <= MOST_MAGNIFICATION
          && sizes[row] < MOST_SCALE
          && sizes[row] > 1 / MOST_SCALE)) {
        return false;
      }
    }
    return true;
  }

  /** The inverse of the linear part, beside the translation as it was: subtract that first. */
  static double[] inverse(double[] m) {
    return invert(m, new double[12]);
  }

  /** The same into another array. */
  static double[] invert(double[] m, double[] inverse) {
    double determinant =
        m[0] * cofactor(m, 0, 0) + m[1] * cofactor(m, 0, 1) + m[2] * cofactor(m, 0, 2);
    for (int i = 0; i < 3; i++) {
      inverse[4 * i + 3] = m[4 * i + 3];
      for (int j = 0; j < 3; j++) {
        inverse[4 * i + j] = cofactor(m, j, i) / determinant;
      }
    }
    return inverse;
  }

  private static double cofactor(double[] m, int row, int column) {
    int next = 4 * ((row + 1) % 3);
    int last = 4 * ((row + 2) % 3);
    int left = (column + 1) % 3;
    int right = (column + 2) % 3;
    return m[next + left] * m[last + right] - m[next + right] * m[last + left];
  }
}
