package org.wizeye.image;

import org.wizeye.api.Triple;

/** Brings exposed linear colours into the range from 0 to 1. */
public enum ToneCurve {
  /** Leaves colours as they are up to 0.76, and above that fades them smoothly towards white. */
  NEUTRAL {
    @Override
    void apply(Triple colour) {
      double peak = colour.largest();
      if (peak > SHOULDER) {
        double newPeak = apply(peak);
        double saturation = 1 / (DESATURATION * (peak - newPeak) + 1);
        double white = (1 - saturation) * newPeak;
        colour.scale(saturation * newPeak / peak);
        colour.set(colour.x + white, colour.y + white, colour.z + white);
      }
    }

    @Override
    double apply(double grey) {
      return grey > SHOULDER
          ? 1 - (1 - SHOULDER) * (1 - SHOULDER) / (grey + 1 - 2 * SHOULDER)
          : grey;
    }
  },

  /**
   * Khronos PBR Neutral: the same after taking off the 4% that a non-metal reflects. That suits
   * products under bright, even light, and turns a dim room garish.
   */
  KHRONOS {
    @Override
    void apply(Triple colour) {
      double offset = offset(Math.min(colour.x, Math.min(colour.y, colour.z)));
      NEUTRAL.apply(colour.set(colour.x - offset, colour.y - offset, colour.z - offset));
    }

    @Override
    double apply(double grey) {
      return NEUTRAL.apply(grey - offset(grey));
    }

    private static double offset(double least) {
      return least > 2 * FRESNEL ? FRESNEL : least - least * least / (4 * FRESNEL);
    }
  },

  /** No curve: each channel is cut off at 1. */
  LINEAR {
    @Override
    void apply(Triple colour) {
      colour.set(Math.min(colour.x, 1), Math.min(colour.y, 1), Math.min(colour.z, 1));
    }

    @Override
    double apply(double grey) {
      return Math.min(grey, 1);
    }
  };

  // The specification's F90, Ks and Kd.
  private static final double FRESNEL = 0.04;
  private static final double SHOULDER = 0.8 - FRESNEL;
  private static final double DESATURATION = 0.15;

  /** Maps a finite colour with no negative channel, in place. */
  abstract void apply(Triple colour);

  /** The same for a grey. */
  abstract double apply(double grey);
}
