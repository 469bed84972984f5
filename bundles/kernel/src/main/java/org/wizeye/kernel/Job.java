package org.wizeye.kernel;

import java.time.Duration;
import java.util.Map;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Pass;
import org.wizeye.scene.Shot;

/**
 * What to render, and how.
 *
 * @param run the name of the RunOP
 * @param defaults parameter values by operator and parameter, for wherever an assignment gives none
 * @param pinned whether every frame keeps the versions of the session's first
 * @param cacheBytes the memory for images; 0 for the usual amount
 * @param patience how long operators may run without finishing a sample or a preparation
 */
public record Job(
    String run,
    Shot shot,
    Actions actions,
    Map<String, Map<String, Value>> defaults,
    int threads,
    boolean pinned,
    Checkpoints checkpoints,
    long cacheBytes,
    Duration patience) {

  public Job {
    defaults = Map.copyOf(defaults);
  }

  public Pass pass() {
    return shot.mainPass();
  }
}
