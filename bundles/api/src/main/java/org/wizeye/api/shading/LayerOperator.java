package org.wizeye.api.shading;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Setup;

/** An LrOP. */
@ConsumerType
public interface LayerOperator extends Operator {
  /** Empty if the layer has nothing to show, as when its image is missing. */
  Optional<Layer> prepare(Setup setup);
}
