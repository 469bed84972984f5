package org.wizeye.scatter;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;

/**
 * GGX with the exact Fresnel term: the two lobes of a solid's boundary, after Walter and others,
 * and a coat, which is the reflection alone. A solid's lobes are scaled alike so that together they
 * lose no light between facets.
 */
final class Dielectric {
  /** Indices are kept between this and its inverse. */
  static final double LARGEST_INDEX = 1000;

  /** An index this near to 1 is no boundary at all. */
  static final double LEAST_CONTRAST = 1e-4;

  private Dielectric() {}

  /** Sets the reflection of a solid, or else of a coat. */
  static void setReflection(Lobe lobe, double roughness, double index, boolean solid) {
    lobe.index = limited(index);
    if (lobe.index == 1) {
      Specular.setReflection(lobe, 0);
    } else if (roughness < Ggx.LEAST_ROUGHNESS) {
      Specular.setReflection(lobe, Fresnel.reflectance(lobe.cosine, lobe.index));
    } else {
      Triple parts = DielectricAlbedo.lookUp(lobe.cosine, roughness, lobe.index, lobe.albedo);
      if (solid) {
        lobe.weight.scale(1 / (parts.x + parts.y));
      }
      lobe.returns(parts.x);
      Microfacet.setGlossy(lobe, Lobe.DIELECTRIC_REFLECTION, Bsdf.REFLECTION, roughness);
    }
  }

  static void setTransmission(Lobe lobe, double roughness, double index) {
    lobe.index = limited(index);
    if (lobe.index == 1) {
      Specular.setStraightThrough(lobe);
    } else if (roughness < Ggx.LEAST_ROUGHNESS) {
      Specular.setRefraction(lobe);
    } else {
      Triple parts = DielectricAlbedo.lookUp(lobe.cosine, roughness, lobe.index, lobe.albedo);
      lobe.weight.scale(1 / (parts.x + parts.y));
      lobe.returns(parts.y);
      Ggx.prepare(lobe, roughness, false);
      double spread = lobe.alpha * Math.abs(1 - 1 / lobe.index);
      lobe.classify(Lobe.DIELECTRIC_TRANSMISSION, Bsdf.GLOSSY | Bsdf.TRANSMISSION, spread);
    }
    lobe.refracts = true;
  }

  static double evaluateTransmission(Lobe lobe, Triple light, Triple value) {
    double cosine = -lobe.normal.dot(light);
    if (!(cosine > 0)) {
      return 0;
    }
    // The one facet that refracts the view into the light, facing the thinner medium.
    double index = lobe.index;
    double x = -lobe.view.x - index * light.x;
    double y = -lobe.view.y - index * light.y;
    double z = -lobe.view.z - index * light.z;
    double squared = x * x + y * y + z * z;
    double toUnit = Math.copySign(1 / Math.sqrt(squared), index - 1);
    double viewCosine = toUnit * (x * lobe.view.x + y * lobe.view.y + z * lobe.view.z);
    double lightCosine = -toUnit * (x * light.x + y * light.y + z * light.z);
    double height = toUnit * (x * lobe.normal.x + y * lobe.normal.y + z * lobe.normal.z);
    if (!(viewCosine > 0 && lightCosine > 0 && height > 0)) {
      return 0;
    }
    // The density has a factor of index^2, which the scaling of radiance takes out of the value.
    double common = Ggx.facetDensity(lobe, x, y, z) * viewCosine * lightCosine / squared;
    double passed = 1 - Fresnel.reflectance(viewCosine, index);
    value.addScaled(lobe.weight, common * passed * Ggx.throughput(lobe, cosine));
    return common * index * index;
  }

  static boolean sampleTransmission(Lobe lobe, double u, double v, Triple light) {
    Triple facet = Ggx.sampleFacet(lobe, u, v, light);
    return Directions.refract(lobe.view, facet, lobe.index, light) && lobe.normal.dot(light) < 0;
  }

  private static double limited(double index) {
    return Math.abs(index - 1) < LEAST_CONTRAST
        ? 1
        : Math.clamp(index, 1 / LARGEST_INDEX, LARGEST_INDEX);
  }
}
