package org.wizeye.types.material;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.api.shading.ShadeContext;

/** How a material or a property bumps or displaces its surface. */
@Callers({"MOP", "ProOP", "Other"})
public final class ReliefBuiltins {
  private ReliefBuiltins() {}

  @Builtin(
      signature = "void Displace(float height)",
      help =
          "Moves P along N by a height in scene units, as Displacement::Process mostly wants to.")
  public static void displace(Call call, double height) {
    ShadeContext context = call.shade();
    context.movePoint(call.result.set(context.position()).addScaled(context.normal(), height));
  }

  @Builtin(
      signature = "void LayeredBump(int layers, float value, float height)",
      help =
          "Bends Nf as if the surface were raised by height, in scene units, times"
              + " LayeredFloat(layers, value). With the handle 0 it stays.")
  public static void layeredBump(Call call, int layers, double value, double height) {
    if (layers != 0) {
      call.shade().bumps().bend(call.kept(layers, LayerStack.class, "layers"), value, height);
    }
  }
}
