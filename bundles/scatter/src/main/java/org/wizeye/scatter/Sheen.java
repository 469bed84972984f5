package org.wizeye.scatter;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;

/**
 * Conty and Kulla's "Charlie" fibres with their fitted masking, as in KHR_materials_sheen. That fit
 * returns more light than it gets at some grazing views, and there the lobe is scaled down.
 */
final class Sheen {
  /** The fibres of a smoother cloth would show only in a rim too thin to sample. */
  static final double LEAST_ROUGHNESS = 0.07;

  static final int TABLE_SIZE = 64;

  private static final double UNIFORM_DENSITY = 0.5 / Math.PI;

  /** By the root of the cosine and the root of the roughness above the least; read on first use. */
  private static final class Albedo {
    static final Table TABLE = new Table("sheen.half", TABLE_SIZE);
  }

  private Sheen() {}

  static void set(Lobe lobe, double roughness) {
    double limited = Math.clamp(roughness, LEAST_ROUGHNESS, 1);
    prepare(lobe, limited);
    double row = Math.sqrt((limited - LEAST_ROUGHNESS) / (1 - LEAST_ROUGHNESS));
    double albedo = Albedo.TABLE.at(0, Math.sqrt(lobe.cosine), row);
    if (albedo > 1) {
      lobe.weight.scale(1 / albedo);
    }
    lobe.returns(albedo);
    lobe.classify(Lobe.SHEEN, Bsdf.GLOSSY | Bsdf.REFLECTION, 1);
  }

  /** Sets what {@link #evaluate} needs. */
  static void prepare(Lobe lobe, double roughness) {
    lobe.alpha = roughness * roughness;
    lobe.exponent = 1 / lobe.alpha;
    lobe.viewMasking = lambda(lobe.cosine, lobe.alpha);
  }

  static double evaluate(Lobe lobe, Triple light, Triple value) {
    double cosine = lobe.normal.dot(light);
    if (!(cosine > 0)) {
      return 0;
    }
    double height = cosine + lobe.cosine;
    double squared = 2 + 2 * lobe.view.dot(light);
    if (height * height < squared) {
      double sinePower = Math.pow(1 - height * height / squared, 0.5 * lobe.exponent);
      double fibres = (2 + lobe.exponent) * sinePower * (0.5 / Math.PI);
      double masking = 1 + lobe.viewMasking + lambda(cosine, lobe.alpha);
      value.addScaled(lobe.weight, fibres / (4 * lobe.cosine * masking));
    }
    return UNIFORM_DENSITY;
  }

  /** Uniform over the hemisphere, since sheen is brightest near the horizon. */
  static boolean sample(Lobe lobe, double u, double v, Triple light) {
    double cosine = 1 - Directions.disc(u, v, light);
    double width = Math.sqrt(1 + cosine);
    Directions.around(lobe.normal, light.x * width, light.y * width, cosine, light);
    return cosine > 0;
  }

  private static double lambda(double cosine, double alpha) {
    double smoothness = (1 - alpha) * (1 - alpha);
    return Math.exp(
        cosine < 0.5
            ? fit(cosine, smoothness)
            : 2 * fit(0.5, smoothness) - fit(Lobe.positive(1 - cosine), smoothness));
  }

  private static double fit(double x, double smoothness) {
    double a = blend(21.5473, 25.3245, smoothness);
    double b = blend(3.82987, 3.32435, smoothness);
    double c = blend(0.19823, 0.16801, smoothness);
    double d = blend(-1.97760, -1.27393, smoothness);
    double e = blend(-4.32054, -4.85967, smoothness);
    return a / (1 + b * Math.pow(x, c)) + d * x + e;
  }

  private static double blend(double rough, double smooth, double smoothness) {
    return rough + (smooth - rough) * smoothness;
  }
}
