package org.wizeye.image;

import org.wizeye.api.Triple;

/** Brings exposed linear colours into the range from 0 to 1. */
public enum ToneCurve {
  /** Khronos PBR Neutral: keeps hues and mid-tones, and fades highlights towards white. */
  NEUTRAL {
    @Override
    void apply(Triple colour) {
      double least = Math.min(colour.x, Math.min(colour.y, colour.z));
      double offset = least > 2 * FRESNEL ? FRESNEL : least - least * least / (4 * FRESNEL);
      double peak = Math.max(colour.x, Math.max(colour.y, colour.z)) - offset;
      double scale = 1;
      double white = 0;
      if (peak > SHOULDER) {
        double newPeak = 1 - (1 - SHOULDER) * (1 - SHOULDER) / (peak + 1 - 2 * SHOULDER);
        double saturation = 1 / (DESATURATION * (peak - newPeak) + 1);
        scale = saturation * newPeak / peak;
        white = (1 - saturation) * newPeak;
      }
      colour.set(
          (colour.x - offset) * scale + white,
          (colour.y - offset) * scale + white,
          (colour.z - offset) * scale + white);
    }
  },

  /** No curve: each channel is cut off at 1. */
  LINEAR {
    @Override
    void apply(Triple colour) {
      colour.set(Math.min(colour.x, 1), Math.min(colour.y, 1), Math.min(colour.z, 1));
    }
  };

  // The specification's F90, Ks and Kd.
  private static final double FRESNEL = 0.04;
  private static final double SHOULDER = 0.8 - FRESNEL;
  private static final double DESATURATION = 0.15;

  /** Maps a finite colour with no negative channel, in place. */
  abstract void apply(Triple colour);
}
