package org.wizeye.scatter;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;

/**
 * GGX reflection, and its mirror image in the surface, which stands for a rough thin wall.
 *
 * <p>Light that would leave only after meeting several facets is restored by scaling the lobe, as
 * Turquin does. The scale depends on the view, so a very rough lobe is not quite reciprocal.
 */
final class Microfacet {
  static final int TABLE_SIZE = 32;

  /**
   * The sheet with the albedo of white facets, by the fourth root of the cosine and by roughness.
   */
  static final int WHITE = 0;

  /** The sheet with the part of it that takes Schlick's grazing colour. */
  static final int GRAZING = 1;

  /** Read when the first rough surface needs it. */
  private static final class Albedo {
    static final Table TABLE = new Table("microfacet.half", TABLE_SIZE);
  }

  private Microfacet() {}

  static void setReflection(Lobe lobe, double roughness, Triple facing, Triple grazing) {
    Triple low = Lobe.setPositive(lobe.albedo, facing);
    Triple high = Lobe.setPositive(lobe.grazing, grazing);
    if (roughness < Ggx.LEAST_ROUGHNESS) {
      double share = Fresnel.grazingShare(lobe.cosine);
      lobe.weight.multiply(low.scale(1 - share).addScaled(high, share));
      Specular.setReflection(lobe, 1);
      return;
    }
    double column = column(lobe);
    double row = Ggx.row(roughness);
    double white = Albedo.TABLE.at(WHITE, column, row);
    double edge = Albedo.TABLE.at(GRAZING, column, row);
    double lost = 1 / white - 1;
    Triple weight = lobe.weight;
    weight.x *= 1 + lost * meanReflectance(low.x, high.x);
    weight.y *= 1 + lost * meanReflectance(low.y, high.y);
    weight.z *= 1 + lost * meanReflectance(low.z, high.z);
    high.multiply(weight);
    weight.multiply(low);
    lobe.importance = lobe.albedo.setScaled(weight, white - edge).addScaled(high, edge).average();
    setGlossy(lobe, Lobe.MICROFACET, Bsdf.REFLECTION, roughness);
  }

  static void setThinTransmission(Lobe lobe, double roughness) {
    if (roughness < Ggx.LEAST_ROUGHNESS) {
      Specular.setStraightThrough(lobe);
      return;
    }
    lobe.returns(1);
    lobe.weight.scale(1 / Albedo.TABLE.at(WHITE, column(lobe), Ggx.row(roughness)));
    setGlossy(lobe, Lobe.THIN_TRANSMISSION, Bsdf.TRANSMISSION, roughness);
  }

  static void setGlossy(Lobe lobe, int shape, int side, double roughness) {
    Ggx.prepare(lobe, roughness, true);
    lobe.classify(shape, Bsdf.GLOSSY | side, 2 * lobe.alpha);
  }

  static double evaluate(Lobe lobe, Triple light, Triple value) {
    double cosine = lobe.normal.dot(light);
    double lift = lobe.shape == Lobe.THIN_TRANSMISSION ? -2 * cosine : 0;
    cosine += lift;
    // The facet's normal, at twice the length of its cosine with the view.
    double x = lobe.view.x + light.x + lift * lobe.normal.x;
    double y = lobe.view.y + light.y + lift * lobe.normal.y;
    double z = lobe.view.z + light.z + lift * lobe.normal.z;
    double squared = x * x + y * y + z * z;
    if (!(cosine > 0 && squared > 1e-30)) {
      return 0;
    }
    double density = 0.25 * Ggx.facetDensity(lobe, x, y, z);
    double scale = density * Ggx.throughput(lobe, cosine);
    double facetCosine = 0.5 * Math.sqrt(squared);
    if (lobe.shape == Lobe.MICROFACET) {
      double share = Fresnel.grazingShare(facetCosine);
      value.addScaled(lobe.grazing, scale * share);
      scale *= 1 - share;
    } else if (lobe.shape == Lobe.DIELECTRIC_REFLECTION) {
      scale *= Fresnel.reflectance(facetCosine, lobe.index);
    }
    value.addScaled(lobe.weight, scale);
    return density;
  }

  static boolean sample(Lobe lobe, double u, double v, Triple light) {
    Directions.reflect(lobe.view, Ggx.sampleFacet(lobe, u, v, light), light);
    double cosine = lobe.normal.dot(light);
    if (lobe.shape == Lobe.THIN_TRANSMISSION) {
      light.addScaled(lobe.normal, -2 * cosine);
    }
    return cosine > 0;
  }

  private static double column(Lobe lobe) {
    return Math.sqrt(Math.sqrt(lobe.cosine));
  }

  /** Schlick's term averaged over the hemisphere: what each further facet lets through. */
  private static double meanReflectance(double facing, double grazing) {
    double mean = facing + (grazing - facing) * (1.0 / 21);
    return mean < 1 ? mean : 1;
  }
}
