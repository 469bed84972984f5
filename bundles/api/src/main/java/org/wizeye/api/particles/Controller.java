package org.wizeye.api.particles;

import org.osgi.annotation.versioning.ConsumerType;

/** A prepared PcOP. Its POP calls the first three methods, and {@link Simulation#move} the rest. */
@ConsumerType
public interface Controller {
  /** Adds the parameters that it needs, before the array is initialised. */
  default void addParameters(ParticleArray array) {}

  /** Gives a new particle its values. */
  default void setParameters(ParticleArray array, int particle) {}

  /** Acts on the particles, once in each step. */
  default void calculate(ParticleArray array) {}

  /** Whether {@link #collide} is to be called. */
  default boolean collides() {
    return false;
  }

  /** Tells a flight of anything that is in its way. */
  default void collide(ParticleArray array, int particle, Flight flight) {}

  /** A particle has met the obstacle that this controller told of. */
  default void touched(ParticleArray array, int particle) {}
}
