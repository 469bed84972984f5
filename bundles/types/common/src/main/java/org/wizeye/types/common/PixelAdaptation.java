package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.PassStage;

/** Adaptive sampling, and the part of it that operators drive. */
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class PixelAdaptation {
  private PixelAdaptation() {}

  @Variable(
      signature = "int IPassType",
      help = "The part of the pass that is being sampled: PASS_PLAIN, PASS_PRE or PASS_REFINE.")
  public static int stage(Call call) {
    return call.shade().pixel().stage().number;
  }

  @Variable(signature = "int PASS_PLAIN", help = "0: IPassType in a pass that is not adaptive.")
  public static int plain(Call call) {
    return PassStage.PLAIN.number;
  }

  @Variable(signature = "int PASS_PRE", help = "1: IPassType in adaptive sampling's pre-pass.")
  public static int prePass(Call call) {
    return PassStage.PRE_PASS.number;
  }

  @Variable(signature = "int PASS_REFINE", help = "2: IPassType in its second pass.")
  public static int refine(Call call) {
    return PassStage.REFINE.number;
  }

  @Builtin(
      signature = "int AddPxValue(float threshold, int smoothing)",
      help =
          "In Prepare: the handle of a new value to leave in pixels. Those where it differs from a"
              + " neighbour's by more than the threshold get all the samples. Smaller differences"
              + " are averaged over 0 to 16 pixels to each side.")
  public static int add(Call call, double threshold, int smoothing) {
    return PixelElements.preparing(call).addPixelValue(threshold, smoothing);
  }

  @Builtin(
      signature = "void SetPxValue(int handle, color value)",
      help = "Leaves a value in the pixel. It counts in the pre-pass, at the camera's first hit.")
  public static void leave(Call call, int handle, Triple value) {
    call.shade().pixel().leaveValue(handle, value);
  }

  @Builtin(
      signature = "int GetPxValue(int handle, color ptr value)",
      help =
          "In the second pass, away from the value's edges: sets the cached or smoothed value, and"
              + " returns 1. Anywhere else it returns 0, and the value must be computed.")
  public static int cached(Call call, int handle, Triple value) {
    return call.shade().pixel().cachedValue(handle, value) ? 1 : 0;
  }
}
