package org.wizeye.api.render;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Setup;

/** A script that a user runs by hand. */
@ConsumerType
public interface UtilityOperator extends Operator {
  void process(Setup setup);
}
