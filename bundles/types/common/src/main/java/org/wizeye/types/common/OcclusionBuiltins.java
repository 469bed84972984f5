package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.ResultGoesTo;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Traces;
import org.wizeye.api.shading.Gather;
import org.wizeye.api.shading.Rays;
import org.wizeye.api.shading.ShadeContext;

/** Shadow rays. All end at the ray limit. */
@Topic("Lights")
@Traces
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class OcclusionBuiltins {
  private OcclusionBuiltins() {}

  @Builtin(
      signature = "color occlusion(point Pf, vector L, color Lum)",
      help = "Lum, or black if any surface lies along L, however clear.")
  @ResultGoesTo("Ci")
  public static void hard(Call call, Triple from, Triple direction, Triple light, Triple result) {
    call.shade().rays().shadow(from, direction.normalize(), false, result.set(light));
  }

  @Builtin(
      signature = "color occlusion_dsh(point Pf, vector L, color Lum)",
      help =
          "What is left of Lum after the ProcessOcclusion of each surface along L, and after the volumes.")
  @ResultGoesTo("Ci")
  public static void deep(Call call, Triple from, Triple direction, Triple light, Triple result) {
    call.shade().rays().shadow(from, direction.normalize(), true, result.set(light));
  }

  @Builtin(
      signature = "color occlusion_dsh(point Pf, vector L)",
      help = "The same for the light in Ci, which also gets the result.")
  public static void deepIntoColour(Call call, Triple from, Triple direction, Triple result) {
    deep(call, from, direction, call.shade().colour(), result);
    call.shade().colour().set(result);
  }

  @Builtin(
      signature = "color occlusion_sh2(point Pf, vector L, color Lum, float Angle, float Rays)",
      help = "The mean of occlusion over rays up to an angle from L, in radians.")
  @ResultGoesTo("Ci")
  public static void soft(
      Call call, Triple from, Triple axis, Triple light, double angle, double rays, Triple result) {
    cone(call.shade(), from, axis, light, angle, (int) rays, false, result);
  }

  @Builtin(
      signature = "color occlusion_dsh2(point Pf, vector L, color Lum, float Angle, float Rays)",
      help = "The same for occlusion_dsh.")
  @ResultGoesTo("Ci")
  public static void softDeep(
      Call call, Triple from, Triple axis, Triple light, double angle, double rays, Triple result) {
    cone(call.shade(), from, axis, light, angle, (int) rays, true, result);
  }

  @Builtin(
      signature = "float occlusion_distance(point Pf, vector L)",
      help = "How far along L the first surface that casts shadows is; infinite if there is none.")
  public static double distance(Call call, Triple from, Triple direction) {
    return call.shade().rays().shadowDistance(from, direction.normalize());
  }

  private static void cone(
      ShadeContext context,
      Triple from,
      Triple axis,
      Triple light,
      double angle,
      int count,
      boolean filtered,
      Triple result) {
    Rays rays = context.rays();
    // A material that carries a shadow ray on must not split it again.
    if (context.shadowMode() || angle == 0) {
      rays.shadow(from, axis.normalize(), filtered, result.set(light));
      return;
    }
    int handle = rays.startGather(from, axis, angle, Math.max(1, count), false);
    Gather gather = rays.gather(handle);
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int ray = 0; ray < gather.rays(); ray++) {
      gather.direction(ray, axis);
      rays.shadow(from, axis, filtered, result.set(light));
      red += result.x;
      green += result.y;
      blue += result.z;
    }
    result.set(red, green, blue).scale(1.0 / gather.rays());
    rays.freeGather(handle);
  }
}
