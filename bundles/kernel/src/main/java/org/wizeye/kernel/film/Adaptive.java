package org.wizeye.kernel.film;

import org.wizeye.api.WizEyeException;

/**
 * Which pixels get all the samples.
 *
 * @param preSamples in each pixel of the pre-pass; 0 if sampling is not adaptive
 * @param angle in degrees, between neighbours' normals; negative for no such test
 * @param colour between neighbours' displayed colours, from 0 to 1; negative for no such test
 */
public record Adaptive(int preSamples, double angle, double colour) {
  public static final Adaptive OFF = new Adaptive(0, -1, -1);

  public Adaptive {
    if (preSamples < 0) {
      throw new WizEyeException("the pre-pass cannot have " + preSamples + " samples");
    }
    if (!(angle <= 180)) {
      throw new WizEyeException("the adaptive angle must be at most 180 degrees, not " + angle);
    }
    if (!(colour <= 1)) {
      throw new WizEyeException("the adaptive colour threshold must be at most 1, not " + colour);
    }
  }
}
