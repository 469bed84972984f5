package org.wizeye.scatter;

/** How much light a smooth boundary reflects. An index is that beyond over that before. */
final class Fresnel {
  private Fresnel() {}

  /** The cosine of the refracted ray, by Snell's law; 0 if there is none. */
  static double cosineBeyond(double cosine, double index) {
    return Math.sqrt(Lobe.positive(index * index - 1 + cosine * cosine)) / index;
  }

  /** The exact reflectance for unpolarised light. */
  static double reflectance(double cosine, double index) {
    double beyond = cosineBeyond(cosine, index);
    if (beyond == 0) {
      return 1;
    }
    double across = (cosine - index * beyond) / (cosine + index * beyond);
    double along = (index * cosine - beyond) / (index * cosine + beyond);
    return 0.5 * (across * across + along * along);
  }

  /** The share of the grazing colour in Schlick's approximation. */
  static double grazingShare(double cosine) {
    double rest = Lobe.positive(1 - cosine);
    double squared = rest * rest;
    return squared * squared * rest;
  }
}
