package org.wizeye.api.render;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;

/** A PassOP. */
@ConsumerType
public interface PassOperator extends Operator {
  /** Carries out the pass for one frame. */
  void process(PassContext context);
}
