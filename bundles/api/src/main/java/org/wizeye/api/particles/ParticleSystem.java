package org.wizeye.api.particles;

import org.osgi.annotation.versioning.ConsumerType;

/** A prepared POP. One thread calls it, and {@link Simulation#frame} says for which moment. */
@ConsumerType
public interface ParticleSystem {
  /** Makes the particles that are there from the start. */
  default void start() {}

  /** Takes the particles {@link Simulation#seconds} further. */
  default void step() {}

  /** Dresses the particles for the frame that is rendered. No later step sees these changes. */
  default void show() {}
}
