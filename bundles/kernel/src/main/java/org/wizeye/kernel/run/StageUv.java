package org.wizeye.kernel.run;

import org.wizeye.kernel.shade.Integration;
import org.wizeye.kernel.shade.Stage;

/** Carries out the UV rendering that a frame's materials have asked for. */
final class StageUv {
  StageUv(FrameOperators operators) {}

  /** Runs before a pass shades anything else. */
  void render(Stage stage, Integration integration, int threads) {}
}
