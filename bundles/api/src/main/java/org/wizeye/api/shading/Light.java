package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;

/** An LOP, prepared for one lamp and frame. The kernel samples its shape for every method. */
@ConsumerType
public interface Light {
  LightShape shape();

  /** The light for one thread and trace level. One that keeps no state returns itself. */
  default Light fork() {
    return this;
  }

  /** Changes the shape's colour into what it sends to a point, before distance and shadows. */
  default void visibility(ShadeContext context, Triple point, Triple colour) {}
}
