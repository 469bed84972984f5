package org.wizeye.types.core;

import java.util.List;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/** Converts a colour, in place, between linear Rec. 709 and other spaces. Hue runs from 0 to 1. */
final class ColourSpaces {
  private static final List<String> NAMES =
      List.of("rgb", "hsv", "hsl", "xyz", "XYZ", "xyY", "YIQ", "srgb");

  // Row by row, for column vectors. White is D65.
  private static final double[] RGB_TO_XYZ = {
    0.4123907993, 0.3575843394, 0.1804807884,
    0.2126390059, 0.7151686788, 0.0721923154,
    0.0193308187, 0.1191947798, 0.9505321522
  };
  private static final double[] XYZ_TO_RGB = {
    3.2409699419, -1.5373831776, -0.4986107603,
    -0.9692436363, 1.8759675015, 0.0415550574,
    0.0556300797, -0.2039769589, 1.0569715142
  };
  private static final double[] RGB_TO_YIQ = {
    0.299, 0.587, 0.114,
    0.596, -0.275, -0.321,
    0.212, -0.523, 0.311
  };
  private static final double[] YIQ_TO_RGB = {
    1, 0.9556880604, 0.6198580945,
    1, -0.2715817969, -0.6468738161,
    1, -1.1081773267, 1.7050645599
  };

  private ColourSpaces() {}

  static Triple fromRgb(String space, Triple c) {
    return switch (space) {
      case "rgb" -> c;
      case "hsv" -> {
        double value = c.largest();
        double chroma = value - smallest(c);
        yield c.set(hue(c, chroma), value > 0 ? chroma / value : 0, value);
      }
      case "hsl" -> {
        double chroma = c.largest() - smallest(c);
        double lightness = c.largest() - chroma / 2;
        double room = room(lightness);
        yield c.set(hue(c, chroma), room == 0 ? 0 : chroma / room, lightness);
      }
      case "xyz", "XYZ" -> multiply(RGB_TO_XYZ, c);
      case "xyY" -> {
        multiply(RGB_TO_XYZ, c);
        double sum = c.x + c.y + c.z;
        yield sum == 0 ? c.set(0.3127, 0.3290, 0) : c.set(c.x / sum, c.y / sum, c.y);
      }
      case "YIQ" -> multiply(RGB_TO_YIQ, c);
      case "srgb" -> c.set(encode(c.x), encode(c.y), encode(c.z));
      default -> throw unknown(space);
    };
  }

  static Triple toRgb(String space, Triple c) {
    return switch (space) {
      case "rgb" -> c;
      case "hsv" -> fromHue(c, c.z, c.y * c.z);
      case "hsl" -> {
        double chroma = c.y * room(c.z);
        yield fromHue(c, c.z + chroma / 2, chroma);
      }
      case "xyz", "XYZ" -> multiply(XYZ_TO_RGB, c);
      case "xyY" ->
          c.y == 0
              ? c.set(0)
              : multiply(XYZ_TO_RGB, c.set(c.x * c.z / c.y, c.z, (1 - c.x - c.y) * c.z / c.y));
      case "YIQ" -> multiply(YIQ_TO_RGB, c);
      case "srgb" -> c.set(decode(c.x), decode(c.y), decode(c.z));
      default -> throw unknown(space);
    };
  }

  private static WizEyeException unknown(String space) {
    return new WizEyeException(
        "\"" + space + "\" is not a colour space" + Spelling.advice(space, NAMES));
  }

  private static double smallest(Triple c) {
    return Ranges.lesser(Ranges.lesser(c.x, c.y), c.z);
  }

  /** The most chroma that a colour of this lightness can have. */
  private static double room(double lightness) {
    return 1 - Math.abs(2 * lightness - 1);
  }

  private static double hue(Triple c, double chroma) {
    if (chroma == 0) {
      return 0;
    }
    if (c.x >= c.y && c.x >= c.z) {
      return ((c.y - c.z) / chroma + (c.y < c.z ? 6 : 0)) / 6;
    }
    return (c.y >= c.z ? (c.z - c.x) / chroma + 2 : (c.x - c.y) / chroma + 4) / 6;
  }

  /** Takes the hue from the first component. */
  private static Triple fromHue(Triple c, double largest, double chroma) {
    return c.set(
        largest - chroma * shortfall(c.x),
        largest - chroma * shortfall(c.x - 1.0 / 3),
        largest - chroma * shortfall(c.x - 2.0 / 3));
  }

  /** How much a primary lacks, for a hue that is this many turns away from it. */
  private static double shortfall(double turns) {
    return Ranges.limit(6 * Math.abs(turns - Math.rint(turns)) - 1, 0, 1);
  }

  private static Triple multiply(double[] m, Triple c) {
    return c.set(
        m[0] * c.x + m[1] * c.y + m[2] * c.z,
        m[3] * c.x + m[4] * c.y + m[5] * c.z,
        m[6] * c.x + m[7] * c.y + m[8] * c.z);
  }

  private static double encode(double linear) {
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }

  private static double decode(double encoded) {
    return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
  }
}
