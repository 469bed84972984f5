package org.wizeye.image;

/** Converts between linear values and the whole-number codes of one depth and encoding. */
final class Codes {
  private final int greatest;
  private final boolean srgb;
  private final float[] values;

  Codes(int bits, boolean srgb) {
    greatest = (1 << bits) - 1;
    this.srgb = srgb;
    values = new float[greatest + 1];
    for (int code = 0; code <= greatest; code++) {
      double share = (double) code / greatest;
      values[code] = (float) (srgb ? Srgb.decode(share) : share);
    }
  }

  float decode(int code) {
    return values[code];
  }

  int encode(float linear) {
    float bounded = linear >= 1 ? 1 : linear > 0 ? linear : 0;
    return (int) ((srgb ? Srgb.encode(bounded) : bounded) * greatest + 0.5f);
  }
}
