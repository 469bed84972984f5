package org.wizeye.kernel.run;

import java.util.Map;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.kernel.Supervisor;
import org.wizeye.scene.Assignment;

/**
 * An operator's parameters with the values of one assignment.
 *
 * @param values from the command, the assignment and the site's defaults; the rest keep their own
 * @param readsAnyFile whether the operator has the permission {@code files}
 */
record Binding(
    String operator,
    Assignment assignment,
    FrameOperators operators,
    Parameters parameters,
    Map<String, Value> values,
    Map<String, LayerStack> stacks,
    boolean readsAnyFile,
    SessionAssets assets,
    Supervisor supervisor,
    double frame) {}
