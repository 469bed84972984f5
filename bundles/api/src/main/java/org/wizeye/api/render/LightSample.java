package org.wizeye.api.render;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;

/** A place on a light, as seen from a point. */
public final class LightSample {
  /** Towards the light. */
  public final Triple direction = new Triple();

  /** The radiance that arrives, over the density. */
  public final Triple weight = new Triple();

  /** Per steradian; infinite for a light that no ray can hit. */
  public double density;

  /**
   * The closures that it lights, as {@link Bsdf} names them. An ambient lamp gives no highlight.
   */
  public int components = Bsdf.ALL;
}
