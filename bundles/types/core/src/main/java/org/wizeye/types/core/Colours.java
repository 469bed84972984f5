package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;

/** Luminance, colour spaces and the colour of heat. "rgb" is linear Rec. 709. */
public final class Colours {

  private Colours() {}

  @Builtin(
      signature = "float luminance(color c)",
      help = "How bright a linear colour looks, with white as 1.",
      pure = true)
  public static double luminance(Call call, Triple c) {
    return c.luminance();
  }

  @Builtin(
      signature = "color ctransform(string to, color c)",
      help = "Converts from rgb to hsv, hsl, xyz, XYZ, xyY, YIQ or srgb.",
      pure = true)
  public static void ctransform(Call call, String to, Triple c, Triple result) {
    ColourSpaces.fromRgb(to, result.set(c));
  }

  @Builtin(
      signature = "color ctransform(string from, string to, color c)",
      help = "Converts between any two of rgb, hsv, hsl, xyz, XYZ, xyY, YIQ and srgb.",
      pure = true)
  public static void ctransform(Call call, String from, String to, Triple c, Triple result) {
    ColourSpaces.fromRgb(to, ColourSpaces.toRgb(from, result.set(c)));
  }

  @Builtin(
      signature = "color blackbody(float kelvin)",
      help = "The colour, at luminance 1, of a body that glows at 1000 to 40000 kelvin.",
      pure = true)
  public static void blackbody(Call call, double kelvin, Triple result) {
    // Krystek's rational fit of the Planckian locus, in CIE 1960 u and v.
    double t = Ranges.limit(kelvin, 1000, 40000);
    double u =
        (0.860117757 + t * (1.54118254e-4 + t * 1.28641212e-7))
            / (1 + t * (8.42420235e-4 + t * 7.08145163e-7));
    double v =
        (0.317398726 + t * (4.22806245e-5 + t * 4.20481691e-8))
            / (1 + t * (-2.89741816e-5 + t * 1.61456053e-7));
    double divisor = 2 * u - 8 * v + 4;
    ColourSpaces.toRgb("xyY", result.set(3 * u / divisor, 2 * v / divisor, 1));
    result.z = Ranges.greater(result.z, 0); // Below 1900 K the colour lies outside the gamut.
    result.scale(1 / result.luminance());
  }
}
