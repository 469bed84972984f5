package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** The results of one UV process: a texture for each object. Safe to share between threads. */
@ProviderType
public interface UvTextures {
  /**
   * Sets the filtered value at a point of the surface. Returns false, and changes nothing, where
   * there is none: the object was left out or is not done yet, or the point is outside the texture.
   */
  boolean lookUp(ShadeContext context, Triple value);
}
