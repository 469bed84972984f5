package org.wizeye.scatter;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;

/** Lafortune and Willems' Phong lobe: (exponent + 2) / 2 pi times a power of the cosine. */
final class Phong {
  static final int TABLE_SIZE = 32;

  /** By the cosine and by the GGX roughness of like width; read on first use. */
  private static final class Albedo {
    static final Table TABLE = new Table("phong.half", TABLE_SIZE);
  }

  private Phong() {}

  static void set(Lobe lobe, double exponent) {
    lobe.exponent = Lobe.positive(exponent);
    double alpha = Math.sqrt(2 / (lobe.exponent + 2));
    double roughness = Math.sqrt(alpha);
    if (roughness < Ggx.LEAST_ROUGHNESS) {
      Specular.setReflection(lobe, lobe.cosine);
      return;
    }
    Directions.reflect(lobe.view, lobe.normal, lobe.direction).normalize();
    lobe.returns(Albedo.TABLE.at(0, lobe.cosine, Ggx.row(roughness)));
    lobe.classify(Lobe.PHONG, Bsdf.GLOSSY | Bsdf.REFLECTION, alpha);
  }

  static double evaluate(Lobe lobe, Triple light, Triple value) {
    double cosine = lobe.normal.dot(light);
    double alignment = lobe.direction.dot(light);
    if (!(cosine > 0 && alignment > 0)) {
      return 0;
    }
    double falloff = Math.pow(alignment < 1 ? alignment : 1, lobe.exponent) * (0.5 / Math.PI);
    value.addScaled(lobe.weight, (lobe.exponent + 2) * falloff * cosine);
    return (lobe.exponent + 1) * falloff;
  }

  static boolean sample(Lobe lobe, double u, double v, Triple light) {
    double squared = Directions.disc(u, v, light);
    double alignment = Math.pow(1 - squared, 1 / (lobe.exponent + 1));
    double width = squared > 0 ? Math.sqrt((1 - alignment * alignment) / squared) : 0;
    Directions.around(lobe.direction, light.x * width, light.y * width, alignment, light);
    return lobe.normal.dot(light) > 0;
  }
}
