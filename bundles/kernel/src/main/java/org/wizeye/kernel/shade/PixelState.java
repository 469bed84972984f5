package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.PassFacts;
import org.wizeye.api.shading.PassStage;
import org.wizeye.api.shading.PixelContext;

/** What one thread's operators know of their pixel, and leave in it. All trace levels share it. */
public final class PixelState implements PixelContext {
  public final Triple subpixel = new Triple();
  public int column;
  public int row;
  public PassStage stage = PassStage.PLAIN;

  private final PassFacts pass;

  PixelState(TraceStack stack) {
    pass = stack.stage.outlook().pass();
  }

  /** A camera ray is about to be traced. */
  void startSample() {}

  /** The pixel as the operators on one level see it. */
  PixelContext at(TraceLevel level) {
    return this;
  }

  @Override
  public PassFacts pass() {
    return pass;
  }

  @Override
  public PassStage stage() {
    return stage;
  }

  @Override
  public int column() {
    return column;
  }

  @Override
  public int row() {
    return row;
  }

  @Override
  public Triple subpixel() {
    return subpixel;
  }
}
