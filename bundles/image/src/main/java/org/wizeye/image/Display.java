package org.wizeye.image;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/**
 * How linear values become ones that a screen can show.
 *
 * @param exposure the factor applied before the curve
 */
public record Display(double exposure, ToneCurve curve) {
  /** Keeps infinite values out of the curve; far beyond where any curve has reached white. */
  private static final double BRIGHTEST = 1e30;

  public Display {
    if (!(exposure >= 0) || Double.isInfinite(exposure)) {
      throw new WizEyeException("the exposure must be a finite factor from 0 up, not " + exposure);
    }
  }

  /** Exposes and tone-maps a straight colour in place. The result is linear, from 0 to 1. */
  public void apply(Triple colour) {
    curve.apply(colour.set(expose(colour.x), expose(colour.y), expose(colour.z)));
  }

  /** The same for a grey. */
  public double apply(double grey) {
    return curve.apply(expose(grey));
  }

  /** As {@link #apply(Triple)}, and then encodes the colour as sRGB, from 0 to 1. */
  public void encode(Triple colour) {
    apply(colour);
    colour.set(
        Srgb.encode((float) colour.x),
        Srgb.encode((float) colour.y),
        Srgb.encode((float) colour.z));
  }

  /** With the exposure multiplied by a factor. */
  public Display times(double factor) {
    return new Display(factor * exposure, curve);
  }

  private double expose(double value) {
    double exposed = value * exposure;
    return exposed > 0 ? Math.min(exposed, BRIGHTEST) : 0;
  }
}
