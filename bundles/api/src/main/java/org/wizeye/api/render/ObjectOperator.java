package org.wizeye.api.render;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;

/** An ObjOP: it moves an object, a camera or a lamp, and sets an object's options. */
@ConsumerType
public interface ObjectOperator extends Operator {
  /**
   * Acts for one moment, which is {@link ObjectContext#frame}. With motion blur a frame has several
   * moments, in any order, so keep nothing between calls.
   */
  void process(ObjectContext context);
}
