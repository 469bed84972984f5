package org.wizeye.scatter;

import org.wizeye.api.Triple;

/**
 * How much light a rough boundary reflects and transmits at the first facet.
 *
 * <p>The table has three ranges of the view, so that the sharp change at the critical angle always
 * lies on an edge, where columns are closest. Each range has a pair of sheets, reflection and then
 * transmission, for each of several indices. Rows are roughness.
 */
final class DielectricAlbedo {
  static final int SIZE = 20;
  static final int INDICES = 16;

  /** Into a denser medium. The column is the root of the view's cosine. */
  static final int ENTERING = 0;

  /** Out of one. The column is the root of the refracted cosine. */
  static final int LEAVING = 1;

  /** Beyond the critical angle. The column runs from a grazing view to that angle. */
  static final int TRAPPED = 2;

  /** Read when the first rough boundary needs it. */
  private static final class Albedo {
    static final Table TABLE = new Table("dielectric.half", SIZE);
  }

  private DielectricAlbedo() {}

  /** Sets x to the reflected part and y to the transmitted part. */
  static Triple lookUp(double cosine, double roughness, double index, Triple parts) {
    int range = ENTERING;
    double column = Math.sqrt(cosine);
    if (index < 1) {
      double critical = Math.sqrt(1 - index * index);
      if (cosine >= critical) {
        range = LEAVING;
        column = Math.sqrt(Fresnel.cosineBeyond(cosine, index));
      } else {
        range = TRAPPED;
        column /= column + Math.sqrt(critical - cosine);
      }
    }
    double depth = Math.sqrt(Math.abs(index - 1) / (index + 1)) * (INDICES - 1);
    int pair = Math.min((int) depth, INDICES - 2);
    int sheet = 2 * (range * INDICES + pair);
    double row = Ggx.row(roughness);
    return parts.set(
        between(sheet, depth - pair, column, row),
        between(sheet + 1, depth - pair, column, row),
        0);
  }

  private static double between(int sheet, double amount, double column, double row) {
    return Albedo.TABLE.at(sheet, column, row) * (1 - amount)
        + Albedo.TABLE.at(sheet + 2, column, row) * amount;
  }
}
