package org.wizeye.kernel;

import java.time.Duration;
import java.util.Map;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Pass;

/**
 * What to render, and how.
 *
 * @param run the name of the RunOP
 * @param overrides parameter values by operator and parameter, which win wherever it is used
 * @param pinned whether every frame keeps the versions of the session's first
 * @param patience how long operators may run without finishing a sample or a preparation
 */
public record Job(
    String run,
    Pass pass,
    Map<String, Map<String, Value>> overrides,
    int threads,
    boolean pinned,
    Duration patience) {

  public Job {
    overrides = Map.copyOf(overrides);
  }
}
