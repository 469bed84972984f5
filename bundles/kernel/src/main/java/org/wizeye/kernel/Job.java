package org.wizeye.kernel;

import java.time.Duration;
import java.util.Map;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Pass;

/**
 * What to render, and how.
 *
 * @param run the name of the RunOP
 * @param defaults parameter values by operator and parameter, for wherever an assignment gives none
 * @param pinned whether every frame keeps the versions of the session's first
 * @param patience how long operators may run without finishing a sample or a preparation
 */
public record Job(
    String run,
    Pass pass,
    Map<String, Map<String, Value>> defaults,
    int threads,
    boolean pinned,
    Duration patience) {

  public Job {
    defaults = Map.copyOf(defaults);
  }
}
