package org.wizeye.api.render;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;

/** A RunOP. It has no parameters: the main pass holds them. */
@ConsumerType
public interface RunOperator extends Operator {
  void run(RunContext context);
}
