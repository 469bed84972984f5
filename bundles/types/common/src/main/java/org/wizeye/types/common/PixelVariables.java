package org.wizeye.types.common;

import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Variable;

/** The pixel that is being sampled, as WizPL variables. */
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class PixelVariables {
  private PixelVariables() {}

  @Variable(
      signature = "float s_cam",
      help = "The sample's place in the picture, from -1 at the left to 1.")
  public static double screenX(Call call) {
    return call.shade().screenPosition().x;
  }

  @Variable(
      signature = "float t_cam",
      help = "The sample's place in the picture, from -1 at the bottom to 1.")
  public static double screenY(Call call) {
    return call.shade().screenPosition().y;
  }

  @Variable(signature = "float s_img", help = "The sample's place in pixels from the left.")
  public static double imageX(Call call) {
    return call.shade().imagePosition().x;
  }

  @Variable(signature = "float t_img", help = "The sample's place in pixels from the top.")
  public static double imageY(Call call) {
    return call.shade().imagePosition().y;
  }
}
