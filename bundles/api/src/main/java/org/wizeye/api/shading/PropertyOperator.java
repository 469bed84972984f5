package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;

/** A ProOP. */
@ConsumerType
public interface PropertyOperator extends Operator {
  Property prepare(MaterialSetup setup);
}
