package org.wizeye.kernel;

import java.util.Map;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Pass;

/**
 * What to render, and how.
 *
 * @param run the name of the RunOP
 * @param overrides parameter values by operator and parameter, which win wherever it is used
 */
public record Job(String run, Pass pass, Map<String, Map<String, Value>> overrides, int threads) {
  public Job {
    overrides = Map.copyOf(overrides);
  }
}
