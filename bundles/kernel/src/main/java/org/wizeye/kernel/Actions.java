package org.wizeye.kernel;

import java.util.List;
import java.util.Optional;

/** How a RunOP hears from its user. */
public interface Actions {
  /** Those picked before the run began. */
  List<String> picked();

  /** Waits for one of those on offer; empty once there will be no more. */
  Optional<String> next(List<String> offered);
}
