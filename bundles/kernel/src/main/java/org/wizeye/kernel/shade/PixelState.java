package org.wizeye.kernel.shade;

import org.wizeye.api.shading.PixelContext;

/** What one thread's operators know of their pixel, and leave in it. All trace levels share it. */
public final class PixelState implements PixelContext {
  PixelState(TraceStack stack) {}

  /** A camera ray is about to be traced. */
  void startSample() {}
}
