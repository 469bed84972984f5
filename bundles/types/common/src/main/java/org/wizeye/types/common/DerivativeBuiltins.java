package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.shading.Footprint;
import org.wizeye.api.shading.Space;
import org.wizeye.api.shading.Spaces;

/** How the point changes from pixel to pixel. Channels count as for UVW. */
@Topic("Derivatives")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class DerivativeBuiltins {
  private DerivativeBuiltins() {}

  private static Footprint footprint(Call call) {
    return call.shade().footprint();
  }

  /** The box that both steps together reach across; the result is the first. */
  private static void bound(Triple dx, Triple dy) {
    dx.set(
        Math.abs(dx.x) + Math.abs(dy.x),
        Math.abs(dx.y) + Math.abs(dy.y),
        Math.abs(dx.z) + Math.abs(dy.z));
  }

  @Builtin(
      signature = "void DP(vector ptr dx, vector ptr dy)",
      help = "The change of P with one pixel rightwards, and with one downwards.")
  public static void position(Call call, Triple dx, Triple dy) {
    footprint(call).position(dx, dy);
  }

  @Builtin(
      signature = "vector DP()",
      help = "The size of the box around the pixel's patch of surface: abs(dx) + abs(dy).")
  public static void positionBound(Call call, Triple result) {
    position(call, result, call.result);
    bound(result, call.result);
  }

  @Builtin(signature = "vector DPObj()", help = "The same in object space.")
  public static void objectBound(Call call, Triple result) {
    position(call, result, call.result);
    Spaces spaces = call.shade().spaces();
    bound(spaces.vectorTo(Space.OBJECT, result), spaces.vectorTo(Space.OBJECT, call.result));
  }

  @Builtin(signature = "vector DPObjRelBox()", help = "The same for PObjRelBox.")
  public static void boxBound(Call call, Triple result) {
    objectBound(call, result);
    SpaceBuiltins.overHalfBox(SceneBuiltins.currentObject(call), result);
  }

  @Builtin(signature = "void DN(vector ptr dx, vector ptr dy)", help = "The changes of N.")
  public static void normal(Call call, Triple dx, Triple dy) {
    footprint(call).normal(dx, dy);
  }

  @Builtin(
      signature = "float Curve()",
      help = "How fast N turns: the root of the mean square of those two.")
  public static double curvature(Call call) {
    return footprint(call).curvature();
  }

  @Builtin(
      signature = "void DUVW(int channel, vector ptr dx, vector ptr dy)",
      help = "The changes of UVW(channel).")
  public static void coordinates(Call call, int channel, Triple dx, Triple dy) {
    if (channel == 0) {
      footprint(call).vertexColour(dx, dy);
    } else {
      footprint(call).coordinates(channel - 1, dx, dy);
    }
  }

  @Builtin(signature = "vector DUVW(int channel)", help = "The box around them.")
  public static void coordinatesBound(Call call, int channel, Triple result) {
    coordinates(call, channel, result, call.result);
    bound(result, call.result);
  }

  @Builtin(
      signature = "void DPdUVW(int channel, vector ptr dPdu, vector ptr dPdv)",
      aliases = "BumpBasisVectors",
      help = "How P changes with a channel's s, and with its t.")
  public static void axes(Call call, int channel, Triple alongS, Triple alongT) {
    call.shade().face().axes(channel - 1, alongS, alongT);
  }

  @Builtin(
      signature = "float RayConeAngle()",
      help =
          "By how much a pixel's rays diverge as they arrive, in radians. Curved mirrors and glass change it.")
  public static double coneAngle(Call call) {
    return footprint(call).coneAngle();
  }

  @Builtin(
      signature = "float RayDiam()",
      help = "How wide they are together, across their direction.")
  public static double coneDiameter(Call call) {
    return footprint(call).coneDiameter();
  }

  @Builtin(
      signature = "float SampleShare()",
      help =
          "The part of a pixel's width that one sample stands for. Filter over a derivative times this.")
  public static double share(Call call) {
    return footprint(call).sampleShare();
  }
}
