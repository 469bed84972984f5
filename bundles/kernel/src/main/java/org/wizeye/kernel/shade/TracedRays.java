package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Rays;

/** The rays that one level's operators send. */
final class TracedRays implements Rays {
  private final TraceLevel context;

  TracedRays(TraceLevel context) {
    this.context = context;
  }

  @Override
  public void limit(Triple place) {
    context.limit.set(place);
  }

  @Override
  public void noLimit() {
    context.limit.active = false;
  }
}
