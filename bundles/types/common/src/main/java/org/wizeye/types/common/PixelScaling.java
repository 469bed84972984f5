package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;

/** Conversions between physical light, shading's values and displayed colours. */
public final class PixelScaling {
  private static final String PHYSICAL =
      "Turns physical light into shading's units: divides by the pass's physical scale.";
  private static final String RGB = "The inverse of ScalePhysical.";
  private static final String DISPLAYED =
      " after the pass's stops and tone curve, from 0 to 1, without automatic exposure.";

  private PixelScaling() {}

  @Builtin(
      signature = "int IsPhysicalSpace()",
      help =
          "Whether shading's values are light that is scaled, exposed or tone-mapped for display.")
  public static int physicalSpace(Call call) {
    return FrameVariables.pass(call).physicalSpace() ? 1 : 0;
  }

  @Builtin(signature = "float ScalePhysical(float energy)", help = PHYSICAL)
  public static double scalePhysical(Call call, double energy) {
    return energy / FrameVariables.pass(call).physicalScale();
  }

  @Builtin(signature = "color ScalePhysical(color energy)", help = PHYSICAL)
  public static void scalePhysical(Call call, Triple energy, Triple result) {
    FrameVariables.pass(call).scalePhysical(result.set(energy));
  }

  @Builtin(signature = "float ScaleRGB(float value)", help = RGB)
  public static double scaleRgb(Call call, double value) {
    return value * FrameVariables.pass(call).physicalScale();
  }

  @Builtin(signature = "color ScaleRGB(color value)", help = RGB)
  public static void scaleRgb(Call call, Triple value, Triple result) {
    FrameVariables.pass(call).scaleRgb(result.set(value));
  }

  @Builtin(signature = "float ScaledToRGB(float energy)", help = "A grey" + DISPLAYED)
  public static double scaledToRgb(Call call, double energy) {
    return FrameVariables.pass(call).scaledToRgb(energy);
  }

  @Builtin(signature = "color ScaledToRGB(color energy)", help = "A colour" + DISPLAYED)
  public static void scaledToRgb(Call call, Triple energy, Triple result) {
    FrameVariables.pass(call).scaledToRgb(result.set(energy));
  }

  @Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
  @Builtin(signature = "void ScaledToRGB()", help = "Sets Ci to its value" + DISPLAYED)
  public static void outputToRgb(Call call) {
    FrameVariables.pass(call).scaledToRgb(call.shade().colour());
  }
}
