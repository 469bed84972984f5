package org.wizeye.api.particles;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Setup;

/** A PcOP: it steers the particles of a POP, and is prepared for the same frame as that. */
@ConsumerType
public interface ControllerOperator extends Operator {
  Controller prepare(Setup setup, Simulation simulation);
}
