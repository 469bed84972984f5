package org.wizeye.api.render;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;

/** A rendering method, prepared for one frame. */
@ConsumerType
public interface Method {
  /** The method for one thread and trace level. One that keeps no state returns itself. */
  default Method fork() {
    return this;
  }

  /**
   * Estimates what comes back along the tracer's ray: a camera ray, or one that a material traces.
   *
   * @param colour to be set to the radiance, multiplied by the opacity
   * @param opacity to be set to 1 where the ray ends on something, and 0 where it meets nothing
   */
  void estimate(Tracer tracer, Triple colour, Triple opacity);
}
