package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * Where a material describes how the point scatters light, as a sum of weighted closures.
 *
 * <p>A normal is a unit vector on the viewer's side; one that would reflect the view into the
 * surface is bent back. Roughness is glTF's, the square root of GGX's alpha, and 0 is a perfect
 * mirror. Closures that lie on top of others report their {@code albedo}: the part of the light
 * that they return for this view, weight included. A material scales what lies beneath by the rest.
 * Arguments are copied, never kept.
 */
@ProviderType
public interface Closures {
  /** Lambert's reflection: weight / pi. */
  void diffuse(Triple weight, Triple normal);

  /** Lambert's law for light from the far side, as through paper or a leaf. */
  void translucency(Triple weight, Triple normal);

  /** GGX reflection with Schlick's Fresnel term, from {@code facing} to {@code grazing}. */
  void microfacet(
      Triple weight, Triple normal, double roughness, Triple facing, Triple grazing, Triple albedo);

  /**
   * GGX reflection and refraction at the boundary of a solid, split by the exact Fresnel term.
   *
   * @param index of refraction beyond the surface, divided by that on the viewer's side
   */
  void refraction(
      Triple reflectionWeight,
      Triple transmissionWeight,
      Triple normal,
      double roughness,
      double index);

  /** Light that crosses a thin wall unbent, but blurred by GGX roughness. */
  void thinTransmission(Triple weight, Triple normal, double roughness);

  /** Perfect reflection, alike at all angles. */
  void mirror(Triple weight, Triple normal);

  /** The rim of cloth, as in glTF's KHR_materials_sheen. */
  void sheen(Triple weight, Triple normal, double roughness, Triple albedo);

  /** A clear varnish with the given index of refraction. */
  void coat(Triple weight, Triple normal, double roughness, double index, Triple albedo);

  /** The normalised Phong lobe about the mirror direction. */
  void phong(Triple weight, Triple normal, double exponent);

  /** Radiance that leaves towards the viewer. */
  void emission(Triple radiance);

  /** The part of the light that passes as if the surface were not there; shadow rays pass too. */
  void transparency(Triple weight);

  /** What the solid behind the surface absorbs, per unit of length. */
  void absorption(Triple coefficient);

  /** Drops all closures so far, so that a section can light or sample some of its own alone. */
  void clear();
}
