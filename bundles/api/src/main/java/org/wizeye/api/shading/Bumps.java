package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/** Bends the normal of a point as if its surface had been displaced. */
@ProviderType
public interface Bumps {
  /**
   * Bends Nf as if the surface were raised along N by a number under layers. Calls add up. The
   * layers run at three places about the point, on the trace level below.
   *
   * @param value the parameter's own, which lies beneath the layers
   * @param height in scene units, of the value 1
   */
  void bend(LayerStack layers, double value, double height);
}
