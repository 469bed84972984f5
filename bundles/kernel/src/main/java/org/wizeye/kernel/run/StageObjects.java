package org.wizeye.kernel.run;

import org.wizeye.scene.Policy;
import org.wizeye.scene.Pose;

/** Runs a policy's ObjOPs for one frame. */
final class StageObjects {
  StageObjects(FrameOperators operators, Policy policy, double frame) {}

  /**
   * Keeps the objects' order, and the identity of what it leaves as it was. The offset is in
   * frames, within the shutter.
   */
  Pose apply(Pose pose, double offset) {
    return pose;
  }
}
