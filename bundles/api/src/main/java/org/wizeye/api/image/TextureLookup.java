package org.wizeye.api.image;

import org.wizeye.api.Triple;

/** One question to a texture, and its answer. Reused, so that a lookup allocates nothing. */
public final class TextureLookup {
  /** From 0 at the left edge to 1 at the right. */
  public double s;

  /** From 0 at the top edge to 1 at the bottom. */
  public double t;

  /** The side of the square to average over, in the units of s and t; 0 for the finest level. */
  public double width;

  public Wrap wrapS = Wrap.REPEAT;
  public Wrap wrapT = Wrap.REPEAT;

  /** Whether magnified texels show as squares, not interpolated. */
  public boolean nearest;

  /** The answer: linear, and not multiplied by alpha. */
  public final Triple colour = new Triple();

  public double alpha;
}
