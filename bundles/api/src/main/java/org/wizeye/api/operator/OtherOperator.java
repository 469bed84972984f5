package org.wizeye.api.operator;

import org.osgi.annotation.versioning.ConsumerType;

/** A script that other operators load and call. */
@ConsumerType
public interface OtherOperator extends Operator {
  /** Runs once for each operator that loads it, in each frame. */
  Callee prepare(Setup setup);
}
