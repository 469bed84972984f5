package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** How a surface lies in a texture. {@link UvSetup} makes them. */
@ProviderType
public interface UvGuide {
  /** Sets the point's s and t in the texture as x and y, and the ray's width there as z. */
  void coordinates(ShadeContext context, Triple result);
}
