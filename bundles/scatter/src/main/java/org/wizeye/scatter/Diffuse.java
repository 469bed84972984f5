package org.wizeye.scatter;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;

/** Lambert's reflection and transmission. */
final class Diffuse {
  private Diffuse() {}

  static void set(Lobe lobe) {
    lobe.classify(Lobe.DIFFUSE, Bsdf.DIFFUSE | Bsdf.REFLECTION, 1);
    lobe.returns(1);
  }

  /** The same lobe about the reversed normal. */
  static void setTransmission(Lobe lobe) {
    lobe.normal.scale(-1);
    lobe.classify(Lobe.DIFFUSE, Bsdf.DIFFUSE | Bsdf.TRANSMISSION, 1);
    lobe.returns(1);
  }

  static double evaluate(Lobe lobe, Triple light, Triple value) {
    double density = Lobe.positive(lobe.normal.dot(light)) * (1 / Math.PI);
    value.addScaled(lobe.weight, density);
    return density;
  }

  /** Picks a direction in proportion to its cosine, and returns its density. */
  static double sample(Lobe lobe, double u, double v, Triple light) {
    double cosine = Math.sqrt(Lobe.positive(1 - Directions.disc(u, v, light)));
    Directions.around(lobe.normal, light.x, light.y, cosine, light);
    return cosine * (1 / Math.PI);
  }
}
