package org.wizeye.scatter;

import org.wizeye.api.Triple;

/** The GGX distribution of facets, with Smith's height-correlated masking. */
final class Ggx {
  /** Below this a surface is a perfect mirror: alpha is 0.001. */
  static final double LEAST_ROUGHNESS = Math.sqrt(1e-3);

  private static final double FIRST_ROW = Math.sqrt(LEAST_ROUGHNESS);

  private Ggx() {}

  /** Where a roughness lies in a table, from 0 to 1. Smooth surfaces get more rows. */
  static double row(double roughness) {
    return (Math.sqrt(roughness) - FIRST_ROW) * (1 / (1 - FIRST_ROW));
  }

  /**
   * Sets what the other methods need of a lobe whose cosine is known.
   *
   * @param reflects whether to leave out facets that would reflect the view into the surface, by
   *     Eto and Tokuyoshi's bound
   */
  static void prepare(Lobe lobe, double roughness, boolean reflects) {
    lobe.alpha = roughness < 1 ? roughness * roughness : 1;
    lobe.viewMasking = masking(lobe.alpha, lobe.cosine);
    lobe.capDepth = 1;
    if (reflects) {
      double alphaSquared = lobe.alpha * lobe.alpha;
      double cosineSquared = lobe.cosine * lobe.cosine;
      double reach = 1 + Math.sqrt(Lobe.positive(1 - cosineSquared));
      lobe.capDepth =
          (1 - alphaSquared) * reach * reach / (reach * reach + alphaSquared * cosineSquared);
    }
  }

  /** The density with which {@link #sampleFacet} picks a facet, over its cosine with the view. */
  static double facetDensity(Lobe lobe, double x, double y, double z) {
    // The sine comes from a cross product, since 1 - cosine^2 is too coarse for a narrow lobe.
    Triple n = lobe.normal;
    double crossX = y * n.z - z * n.y;
    double crossY = z * n.x - x * n.z;
    double crossZ = x * n.y - y * n.x;
    double along = lobe.alpha * (x * n.x + y * n.y + z * n.z);
    double stretched = crossX * crossX + crossY * crossY + crossZ * crossZ + along * along;
    double ratio = lobe.alpha * (x * x + y * y + z * z) / stretched;
    return ratio * ratio * (2 / Math.PI) / (lobe.capDepth * lobe.cosine + lobe.viewMasking);
  }

  /** Value over density, without Fresnel's term, for light at this cosine to the normal. */
  static double throughput(Lobe lobe, double lightCosine) {
    return lightCosine
        * (lobe.capDepth * lobe.cosine + lobe.viewMasking)
        / (lightCosine * lobe.viewMasking + lobe.cosine * masking(lobe.alpha, lightCosine));
  }

  /** Picks the normal of a visible facet, by Dupuy and Benyoub's spherical caps. */
  static Triple sampleFacet(Lobe lobe, double u, double v, Triple facet) {
    // Stretched to an alpha of 1, the facet lies halfway between the view and a point of a cap.
    double viewHeight = lobe.cosine / lobe.viewMasking;
    double cap = 1 + lobe.capDepth * viewHeight;
    double height = 1 - cap * Directions.disc(u, v, facet);
    double width = lobe.alpha * Math.sqrt(Lobe.positive(cap * (1 + height)));
    double alphaSquared = lobe.alpha * lobe.alpha;
    height += viewHeight * (1 - alphaSquared);
    return Directions.around(lobe.normal, facet.x * width, facet.y * width, height, facet)
        .addScaled(lobe.view, alphaSquared / lobe.viewMasking)
        .normalize();
  }

  /** The cosine times (1 + 2 Lambda). */
  private static double masking(double alpha, double cosine) {
    return Math.sqrt(alpha * alpha + (1 - alpha * alpha) * cosine * cosine);
  }
}
