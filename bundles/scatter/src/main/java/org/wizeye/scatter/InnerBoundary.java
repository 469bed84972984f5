package org.wizeye.scatter;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.BsdfSample;

/**
 * Samples both lobes of a rough boundary together, when it is seen from the denser side. There some
 * facets reflect everything and their neighbours almost nothing, so the side is best chosen after
 * the facet. From the thinner side the Fresnel term varies little, and choosing the lobe first is
 * better, because that choice is stratified.
 */
final class InnerBoundary {
  private InnerBoundary() {}

  /** Makes twins of a boundary's two lobes, if they are rough and seen from within. */
  static void join(Lobe reflection, Lobe transmission) {
    if (transmission.shape == Lobe.DIELECTRIC_TRANSMISSION && transmission.index < 1) {
      reflection.capDepth = transmission.capDepth;
      reflection.twin = 1;
      transmission.twin = -1;
    }
  }

  /** What takes the place of a lobe's importance, for a direction that the lobe can scatter. */
  static double importance(Lobe lobe, Lobe twin, Triple light) {
    // The facet's normal lies along view + stretch * light.
    double stretch = lobe.refracts ? lobe.index : 1;
    double along = 1 + stretch * lobe.view.dot(light);
    double squared = 2 * along - 1 + stretch * stretch;
    double facetCosine = squared > 0 ? Math.abs(along) / Math.sqrt(squared) : 0;
    return (lobe.importance + twin.importance) * chance(lobe, twin, facetCosine);
  }

  /** Sets the sample's direction and describes its lobe; false if it falls on the wrong side. */
  static boolean sample(Lobe lobe, Lobe twin, double u, double v, BsdfSample sample) {
    Triple facet = Ggx.sampleFacet(lobe, u, v, sample.direction);
    Lobe side = third(u, v) < chance(lobe, twin, Math.abs(facet.dot(lobe.view))) ? lobe : twin;
    side.describe(sample);
    return side.refracts
        ? Directions.refract(side.view, facet, side.index, facet) && side.normal.dot(facet) < 0
        : Directions.reflect(side.view, facet, facet).dot(side.normal) > 0;
  }

  /** That a facet sends the ray to the first lobe's side. */
  private static double chance(Lobe lobe, Lobe twin, double facetCosine) {
    double reflected = Fresnel.reflectance(facetCosine, lobe.index);
    double own = lobe.weight.average() * (lobe.refracts ? 1 - reflected : reflected);
    double other = twin.weight.average() * (lobe.refracts ? reflected : 1 - reflected);
    return own / (own + other);
  }

  /** A third number in [0, 1), hashed from all the digits of the two that there are. */
  private static double third(double u, double v) {
    long bits =
        Double.doubleToRawLongBits(u) * 0x9E3779B97F4A7C15L
            + Long.rotateLeft(Double.doubleToRawLongBits(v), 32);
    bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
    bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
    return (bits >>> 11) * 0x1p-53;
  }
}
