package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.shading.RayHit;

/** What the rays on the trace stack met. */
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class TraceStackBuiltins {
  private TraceStackBuiltins() {}

  private static RayHit at(Call call, int level) {
    return call.shade().rays().level(level);
  }

  @Builtin(
      signature = "int is_trace_hit(int level)",
      help =
          "Whether the ray met a surface. Level 0 is the camera ray, and TraceLevel + 1 is the last ray that this point sent.")
  public static int hit(Call call, int level) {
    return at(call, level).hit() ? 1 : 0;
  }

  @Builtin(
      signature = "int is_trace_processed(int level)",
      help = "Whether that surface's material ran; after trace_test it has not.")
  public static int processed(Call call, int level) {
    return at(call, level).processed() ? 1 : 0;
  }

  @Builtin(
      signature = "color get_trace_color(int level)",
      help = "What came back along the ray; at a level that is still being shaded, its Ci so far.")
  public static void colour(Call call, int level, Triple result) {
    result.set(at(call, level).colour());
  }

  @Builtin(signature = "color get_trace_opacity(int level)", help = "The opacity, likewise.")
  public static void opacity(Call call, int level, Triple result) {
    result.set(at(call, level).opacity());
  }

  @Builtin(signature = "point get_trace_P(int level)", help = "P where the ray ended, or zero.")
  public static void position(Call call, int level, Triple result) {
    result.set(at(call, level).position());
  }

  @Builtin(signature = "normal get_trace_Ng(int level)", help = "Ng there.")
  public static void geometricNormal(Call call, int level, Triple result) {
    result.set(at(call, level).geometricNormal());
  }

  @Builtin(signature = "normal get_trace_N(int level)", help = "N there.")
  public static void normal(Call call, int level, Triple result) {
    result.set(at(call, level).normal());
  }

  @Builtin(signature = "normal get_trace_Nf(int level)", help = "Nf there.")
  public static void facingNormal(Call call, int level, Triple result) {
    result.set(at(call, level).facingNormal());
  }

  @Builtin(signature = "vector get_trace_I(int level)", help = "I there: back along the ray.")
  public static void view(Call call, int level, Triple result) {
    result.setScaled(at(call, level).direction(), -1);
  }

  @Builtin(
      signature = "float get_trace_length(int level)",
      help = "The ray's length; infinite if it met nothing.")
  public static double length(Call call, int level) {
    return at(call, level).length();
  }

  @Builtin(signature = "int get_trace_Surf(int level)", help = "SurfId there, or 0.")
  public static int surface(Call call, int level) {
    return at(call, level).surface();
  }

  @Builtin(signature = "int get_trace_ObjId(int level)", help = "ObjId there, or 0.")
  public static int object(Call call, int level) {
    return at(call, level).object();
  }
}
