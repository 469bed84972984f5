package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;

/** An LrOP, prepared for one parameter and frame. */
@ConsumerType
public interface Layer {
  /** The layer for one thread and trace level. One that keeps no state returns itself. */
  default Layer fork() {
    return this;
  }

  /** Its value on a parameter that is a triple. */
  void colour(ShadeContext context, Triple result);

  /** Its value on a parameter that is a number. */
  double number(ShadeContext context);
}
