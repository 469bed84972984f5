package org.wizeye.api.particles;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Setup;

/** A POP: it makes particles. */
@ConsumerType
public interface ParticleOperator extends Operator {
  /**
   * Whether its particles follow from the steps before. It is then always prepared as for frame 0,
   * and must keep all that changes in its arrays, so that a simulation can go on from an earlier
   * frame's. Otherwise it is prepared for the frame that is rendered.
   */
  boolean simulates();

  /** Opens its arrays with {@link Simulation#open}. */
  ParticleSystem prepare(Setup setup, Simulation simulation);
}
