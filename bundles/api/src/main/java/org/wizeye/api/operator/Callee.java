package org.wizeye.api.operator;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.ShadeContext;

/**
 * A loaded script. The prepared one serves its loader's preparation, and its forks serve shading.
 */
@ConsumerType
public interface Callee {
  /**
   * The script for one thread and trace level. It may be asked on several threads at once. One that
   * keeps no state returns itself.
   */
  default Callee fork() {
    return this;
  }

  boolean has(String function);

  /** Starts a fork on a new point. */
  default void begin(ShadeContext context) {}

  /**
   * Calls a function.
   *
   * @param arguments as {@link org.wizeye.api.language.Operands} reads them
   * @param result to be set; a number goes into all three components
   */
  void invoke(String function, Object[] arguments, Triple result);
}
