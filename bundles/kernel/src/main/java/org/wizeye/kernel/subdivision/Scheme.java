package org.wizeye.kernel.subdivision;

import org.wizeye.api.WizEyeException;
import org.wizeye.api.render.ObjectContext;

/** How to subdivide; see {@link ObjectContext#subdivide}. */
public record Scheme(int levels, double creaseAngle, double sharpness, double cornerAngle) {
  public static final Scheme NONE = new Scheme(0, 180, 0, 180);

  public Scheme {
    if (levels < 0 || levels > ObjectContext.MOST_LEVELS) {
      throw new WizEyeException(
          "the levels of subdivision must be from 0 to "
              + ObjectContext.MOST_LEVELS
              + ", not "
              + levels);
    }
    for (double angle : new double[] {creaseAngle, cornerAngle}) {
      if (!(angle >= 0 && angle <= 180)) {
        throw new WizEyeException(
            "the angle of a crease or corner must be from 0 to 180 degrees, not " + angle);
      }
    }
    if (!(sharpness >= 0)) {
      throw new WizEyeException("a crease's sharpness must be 0 or more, not " + sharpness);
    }
  }

  boolean creases() {
    return creaseAngle < 180 && sharpness > 0;
  }
}
