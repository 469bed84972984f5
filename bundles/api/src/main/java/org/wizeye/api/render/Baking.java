package org.wizeye.api.render;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Renders the pass's picture as a texture of the scene's surfaces, in place of {@link
 * PassContext#render}. It takes the pass's resolution, method, samples, depth and seed, and the
 * colour threshold of its adaptive sampling. Surfaces are seen from the front, along their normals.
 */
@ProviderType
public interface Baking {
  /**
   * What is baked, and how it lies in the texture.
   *
   * @param surface its name, or "" for all
   * @param object its name, or "" for all
   * @param guide names a layer of the surface's material, whose projection is used; with "", the
   *     channel of the texture coordinates is
   * @param padding by how many texels the results spread into empty ones; negative for all of them
   * @param data whether a PNG is to hold the values themselves, and not their sRGB codes
   */
  record Target(
      String surface, String object, String guide, int channel, int padding, boolean data) {
    /** The whole scene by channel 0, with all texels filled. */
    public static final Target ALL = new Target("", "", "", 0, -1, false);
  }

  /** The radiance that leaves the surface. */
  void lighting(Target target);

  /** The light that arrives on it, whatever its material. */
  void irradiance(Target target);

  /**
   * The open part of the hemisphere, weighted by the cosine.
   *
   * @param distance beyond which nothing occludes; 0 for no limit
   */
  void occlusion(Target target, double distance);

  /**
   * A parameter under its layers.
   *
   * @param name {@code Parm} of the material, or {@code OWNER.Parm} by the label or the operator of
   *     the material or a ProOP
   */
  void parameter(Target target, String name);
}
