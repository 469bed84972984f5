package org.wizeye.types.common;

import java.util.List;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Traces;
import org.wizeye.api.shading.Gather;

/** Many rays within a cone. */
@Traces
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class GatherBuiltins {
  private GatherBuiltins() {}

  private static Gather gather(Call call, int handle) {
    return call.shade().rays().gather(handle);
  }

  @Builtin(
      signature = "int init_gather(point from, vector axis, float angle, int rays)",
      help = "A handle for rays that are spread evenly up to an angle from the axis, in radians.")
  public static int start(Call call, Triple from, Triple axis, double angle, int rays) {
    return call.shade().rays().startGather(from, axis, angle, rays, false);
  }

  @Builtin(
      signature = "int init_gather(point from, vector axis, float angle, int rays, string spread)",
      help = "The same with the spread \"uniform\", or \"cosine\" for diffuse light.")
  public static int startSpread(
      Call call, Triple from, Triple axis, double angle, int rays, String spread) {
    if (!spread.equals("uniform") && !spread.equals("cosine")) {
      throw new WizEyeException(
          "there is no spread " + spread + Spelling.advice(spread, List.of("uniform", "cosine")));
    }
    return call.shade().rays().startGather(from, axis, angle, rays, spread.equals("cosine"));
  }

  @Loop(signature = "forgather(int gather)", help = "Runs once for each of the gather's rays.")
  public static boolean each(Call call, int round, int handle) {
    if (round == Loop.LEFT || round >= gather(call, handle).rays()) {
      return false;
    }
    gather(call, handle).select(round);
    return true;
  }

  @Builtin(
      signature = "void free_gather(int gather)",
      help = "Gives the handle back. Those that are left go when the point is done.")
  public static void free(Call call, int handle) {
    call.shade().rays().freeGather(handle);
  }

  @Builtin(
      signature = "int is_gather_hit(int gather)",
      help = "In forgather: whether the ray meets a surface. No material runs for this.")
  public static int hit(Call call, int handle) {
    return gather(call, handle).hit().hit() ? 1 : 0;
  }

  @Builtin(signature = "color get_gather_color(int gather)", help = "What trace gives for the ray.")
  public static void colour(Call call, int handle, Triple result) {
    result.set(gather(call, handle).colour());
  }

  @Builtin(
      signature = "vector get_gather_direction(int gather)",
      help = "The way that the ray goes.")
  public static void direction(Call call, int handle, Triple result) {
    result.set(gather(call, handle).direction());
  }

  @Builtin(
      signature = "float get_gather_length(int gather)",
      help = "The ray's length; infinite if it meets nothing.")
  public static double length(Call call, int handle) {
    return gather(call, handle).hit().length();
  }

  @Builtin(signature = "point get_gather_P(int gather)", help = "P where the ray ends, or zero.")
  public static void position(Call call, int handle, Triple result) {
    result.set(gather(call, handle).hit().position());
  }

  @Builtin(signature = "normal get_gather_Ng(int gather)", help = "Ng there.")
  public static void geometricNormal(Call call, int handle, Triple result) {
    result.set(gather(call, handle).hit().geometricNormal());
  }

  @Builtin(signature = "normal get_gather_N(int gather)", help = "N there.")
  public static void normal(Call call, int handle, Triple result) {
    result.set(gather(call, handle).hit().normal());
  }

  @Builtin(signature = "normal get_gather_Nf(int gather)", help = "Nf there.")
  public static void facingNormal(Call call, int handle, Triple result) {
    result.set(gather(call, handle).hit().facingNormal());
  }

  @Builtin(signature = "int get_gather_Surf(int gather)", help = "SurfId there, or 0.")
  public static int surface(Call call, int handle) {
    return gather(call, handle).hit().surface();
  }

  @Builtin(signature = "int get_gather_ObjId(int gather)", help = "ObjId there, or 0.")
  public static int object(Call call, int handle) {
    return gather(call, handle).hit().object();
  }
}
