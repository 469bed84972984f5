package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** What a point's material shares with its properties, and with other operators. */
@ProviderType
public interface MaterialContext {
  /** Cs: the surface's own colour, which a material sets for its properties. It starts white. */
  Triple colour();

  /** Cleft: the part of the light that the properties so far have left. It starts at 1. */
  Triple left();

  /**
   * Calls one of the material's own functions at this point; see {@link Material#invoke}. Fails on
   * a ray that met nothing.
   */
  void invoke(String function, Object[] arguments, Triple result);
}
