package org.wizeye.types.layer;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.shading.LayerContext;

/** What a layer knows beyond the point. Outside a layer, texture space is the object's. */
@Topic("Layers")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class LayerBuiltins {
  private LayerBuiltins() {}

  private static LayerContext layer(Call call) {
    return call.shade().layer();
  }

  @Builtin(
      signature = "point GetLayerPoint()",
      help = "P in the running layer's texture space, for solid textures.")
  public static void point(Call call, Triple result) {
    layer(call).point(result);
  }

  @Builtin(
      signature = "void GetLayerDerivatives(vector ptr dx, vector ptr dy)",
      help =
          "The two sides of the patch about that point which the sample stands for; zero where maps are not filtered.")
  public static void pointDerivatives(Call call, Triple dx, Triple dy) {
    layer(call).pointDerivatives(dx, dy);
  }

  @Builtin(
      signature = "void GetSTDerivatives(vector ptr dx, vector ptr dy)",
      help = "The same for s and t. They do not jump at the seam of a cylinder or sphere.")
  public static void coordinateDerivatives(Call call, Triple dx, Triple dy) {
    layer(call).coordinateDerivatives(dx, dy);
  }

  @Callers("LrOP")
  @Builtin(
      signature = "color GetLayerBeneath()",
      help = "The value beneath the layer; a number is in all three components.")
  public static void beneath(Call call, Triple result) {
    result.set(layer(call).beneath());
  }

  @Callers("LrOP")
  @Builtin(
      signature = "void SetLayerAlpha(float alpha)",
      help = "Says how much of the point the layer covers, from 0 to 1.")
  public static void alpha(Call call, double alpha) {
    layer(call).alpha(alpha);
  }

  @Builtin(
      signature = "void SetUVDisplacement(vector shift)",
      help =
          "Shifts s, t and the texture point for the next layers that the caller runs; or, from a layer that runs none, for those above it.")
  public static void displace(Call call, Triple shift) {
    layer(call).displace(shift.x, shift.y, shift.z);
  }

  @Builtin(
      signature = "void LrOP.SetUVDisplacement(float ds, float dt)",
      help = "The same for s and t alone.")
  public static void displaceFlat(Call call, double s, double t) {
    layer(call).displace(s, t, 0);
  }
}
