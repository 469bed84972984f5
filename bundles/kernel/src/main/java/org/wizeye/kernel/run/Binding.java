package org.wizeye.kernel.run;

import java.util.Collection;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.kernel.Supervisor;
import org.wizeye.scene.Assignment;

/**
 * An operator's parameters with the values of one assignment.
 *
 * @param chosen the values that the user or the model gave, as opposed to the operator itself
 * @param site where its layers and those of its properties belong
 * @param readsAnyFile whether the operator has the permission {@code files}
 */
record Binding(
    Assignment assignment,
    FrameOperators operators,
    Parameters parameters,
    BoundFields fields,
    Collection<Value> chosen,
    LayerSite site,
    boolean readsAnyFile,
    double frame) {
  String operator() {
    return assignment.operator();
  }

  SessionAssets assets() {
    return operators.assets();
  }

  Supervisor supervisor() {
    return operators.supervisor();
  }
}
