package org.wizeye.api.render;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Setup;

/** A rendering method. */
@ConsumerType
public interface MethodOperator extends Operator {
  Method prepare(Setup setup);
}
