package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Traces;
import org.wizeye.api.shading.ShadeContext;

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

  @Traces
  @Builtin(
      signature = "color trace_tr(point from, vector direction, color filter)",
      help =
          "What is seen through a clear surface, times the filter. The ray uses up no bounce, and a camera ray stays one.")
  public static void traceThrough(
      Call call, Triple from, Triple direction, Triple filter, Triple result) {
    call.shade().rays().traceThrough(from, direction.normalize(), filter, result);
  }

  @Traces
  @Builtin(
      signature = "color trace_rfl(point from, vector incident, color filter)",
      help = "Mirrors I or -I about Nf and traces that ray. Returns its radiance times the filter.")
  public static void traceReflection(
      Call call, Triple from, Triple incident, Triple filter, Triple result) {
    ShadeContext context = call.shade();
    Triple normal = result.set(context.facingNormal()).normalize();
    double cosine = incident.normalize().dot(normal);
    incident.scale(cosine > 0 ? -1 : 1).addScaled(normal, 2 * Math.abs(cosine));
    context.trace(from, incident, filter.largest(), result);
    result.multiply(filter);
  }

  @Traces
  @Builtin(
      signature = "int trace_test(point from, vector direction)",
      help =
          "Whether a ray meets a surface. No material runs; the level TraceLevel + 1 has the hit.")
  public static int test(Call call, Triple from, Triple direction) {
    return call.shade().rays().test(from, direction.normalize()) ? 1 : 0;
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
