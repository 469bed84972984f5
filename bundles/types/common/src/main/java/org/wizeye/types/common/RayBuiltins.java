package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Traces;

/** Single rays. */
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class RayBuiltins {
  private RayBuiltins() {}

  @Traces
  @Builtin(
      signature = "color trace(point from, vector direction)",
      help = "The radiance that arrives from a direction; black beyond the depth limit.")
  public static void trace(Call call, Triple from, Triple direction, Triple result) {
    traceFaintly(call, from, direction, 1, result);
  }

  @Traces
  @Builtin(
      signature = "color trace(point from, vector direction, float importance)",
      help = "The same for a result that will count only so much: faint rays are thinned out.")
  public static void traceFaintly(
      Call call, Triple from, Triple direction, double importance, Triple result) {
    call.shade().trace(from, direction.normalize(), importance, result);
  }

  @Builtin(
      signature = "void SetRayLimit(point Lim)",
      help = "Ends this point's rays at the distance of Lim from their origins.")
  public static void limit(Call call, Triple place) {
    call.shade().rays().limit(place);
  }

  @Builtin(
      signature = "void SetNoRayLimit()",
      help = "Lets this point's rays go on for ever, as they do at first.")
  public static void noLimit(Call call) {
    call.shade().rays().noLimit();
  }
}
