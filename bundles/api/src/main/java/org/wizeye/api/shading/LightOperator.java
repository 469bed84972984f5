package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;

/** An LOP. */
@ConsumerType
public interface LightOperator extends Operator {
  Light prepare(LightSetup setup);
}
