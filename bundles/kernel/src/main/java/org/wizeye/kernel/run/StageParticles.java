package org.wizeye.kernel.run;

import org.wizeye.scene.Policy;
import org.wizeye.scene.Pose;

/** Runs a policy's POPs and PcOPs for one frame. */
final class StageParticles {
  StageParticles(FrameOperators operators, Policy policy, double frame) {}

  /**
   * Appends the particles that live in the frame, in the same order for any offset. That is in
   * frames, within the shutter.
   */
  Pose addTo(Pose pose, double offset) {
    return pose;
  }
}
