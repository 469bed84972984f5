package org.wizeye.api.shading;

import org.wizeye.api.Triple;

/** A direction that a {@link Bsdf} picked. */
public final class BsdfSample {
  public final Triple direction = new Triple();

  /** BSDF times cosine, over density: the factor on the radiance that comes from there. */
  public final Triple weight = new Triple();

  /** Per steradian, as {@link Bsdf#evaluate} gives it; infinite for a specular closure. */
  public double density;

  /** The side and the kind of the closure that was picked. */
  public int component;

  /** The index of refraction that the ray enters over the one it leaves; 1 if it stays. */
  public double index;

  /** Whether the ray crosses the boundary of a solid, as opposed to a thin wall or none. */
  public boolean refracted;

  /** About how wide the closure is, in radians; it widens the ray's cone for texture filtering. */
  public double spread;
}
