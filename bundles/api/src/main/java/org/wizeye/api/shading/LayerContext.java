package org.wizeye.api.shading;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * What a layer knows beyond the point itself. Outside a layer, texture space is the object's.
 * Derivatives are computed when asked for, and are zero where maps are not filtered.
 */
@ProviderType
public interface LayerContext {
  /** Sets the point in the running layer's texture space, for solid textures. */
  void point(Triple result);

  /** Sets the two sides of the patch about that point which the sample stands for. */
  void pointDerivatives(Triple dx, Triple dy);

  /**
   * The same for {@link ShadeContext#coordinates}, as x and y. They do not jump at the seam of a
   * cylinder or sphere.
   */
  void coordinateDerivatives(Triple dx, Triple dy);

  /** The value beneath the running layer; a number is in all three components. */
  Triple beneath();

  /** Says how much of the point the running layer covers, from 0 to 1. It starts as 1. */
  void alpha(double alpha);

  /**
   * Shifts the layers that run next: s and t by x and y, and the texture point by all three, in
   * each layer's own units. It holds for the next stack that the caller evaluates. If the caller is
   * a layer and evaluates none, it holds for the layers above it in its own stack.
   */
  void displace(double x, double y, double z);

  /** The layer that is running, the innermost if there are several. */
  Optional<LayerEntry> running();

  /** Values that operators keep while this point is shaded. */
  LayerCache cache();
}
