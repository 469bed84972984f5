package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;

/** A MOP. */
@ConsumerType
public interface MaterialOperator extends Operator {
  Material prepare(MaterialSetup setup);
}
