package org.wizeye.types.common;

import org.wizeye.api.language.Call;
import org.wizeye.api.language.Variable;

/** What every program may know of its frame. */
public final class FrameVariables {
  private FrameVariables() {}

  @Variable(signature = "float R_CurFrame", help = "The number of the frame.")
  public static double frame(Call call) {
    return call.frame();
  }
}
