package org.wizeye.api.render;

import org.wizeye.api.Triple;

/** A place on a light, as seen from a point. */
public final class LightSample {
  /** Towards the light. */
  public final Triple direction = new Triple();

  /** The radiance that arrives, over the density. */
  public final Triple weight = new Triple();

  /** Per steradian; infinite for a light that no ray can hit. */
  public double density;
}
