package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/**
 * An LrOP, prepared for one parameter and frame. While it runs, {@link ShadeContext#coordinates}
 * holds its projection, and {@link ShadeContext#layer} has the rest.
 */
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

  /** Whether it neither sets an alpha nor reads what lies beneath, which then need not be found. */
  default boolean opaque() {
    return false;
  }

  /** Whether it shifts the layers above it, and so must run even where they hide it. */
  default boolean displaces() {
    return false;
  }

  /**
   * Whether its value depends on the point and the projection alone, and is worth keeping. The same
   * layer on two parameters then runs once at each point.
   */
  default boolean cacheable() {
    return false;
  }

  /** Whether its number is always its colour's luminance, so that one kept value serves both. */
  default boolean numberIsLuminance() {
    return false;
  }

  /**
   * Runs a function by name, for {@code LrOP.Func}.
   *
   * @param arguments as {@link org.wizeye.api.language.Operands} reads them
   * @param result for what it returns; a number goes into all three components
   */
  default void invoke(ShadeContext context, String name, Object[] arguments, Triple result) {
    throw new WizEyeException("the layer has no function " + name);
  }
}
