package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;

/**
 * A ProOP, prepared for one use in one material. The material calls {@link #begin} at each point,
 * then runs its sections and takes its value, or else asks for its closures or its transmittance.
 */
@ConsumerType
public interface Property {
  /** The property for one thread and trace level. One that keeps no state returns itself. */
  default Property fork() {
    return this;
  }

  /** What its value is to the material, such as "color" or "transparency". */
  String finishType();

  default void begin(ShadeContext context) {}

  default boolean has(Section section) {
    return false;
  }

  default void run(Section section, ShadeContext context) {}

  /** Sets the value that its sections found. */
  void finish(ShadeContext context, Triple value);

  /** Whether {@link #scatter} describes it. */
  default boolean scatters() {
    return false;
  }

  default void scatter(ShadeContext context) {}

  /** Whether {@link #transmittance} can be anything but black. */
  default boolean transparent() {
    return false;
  }

  /** Sets the part of a shadow ray's light that it lets through. */
  default void transmittance(ShadeContext context, Triple part) {
    part.set(0);
  }

  /** Whether its closures may emit. */
  default boolean emissive() {
    return false;
  }
}
