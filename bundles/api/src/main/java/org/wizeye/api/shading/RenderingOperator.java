package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Setup;

/** An ROP. */
@ConsumerType
public interface RenderingOperator extends Operator {
  Effect prepare(Setup setup);
}
