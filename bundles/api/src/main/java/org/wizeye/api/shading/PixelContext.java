package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** The pixel that is being sampled, and the pass that it belongs to. */
@ProviderType
public interface PixelContext {
  PassFacts pass();

  PassStage stage();

  /** The sample's pixel, from the left. */
  int column();

  /** From the top. */
  int row();

  /**
   * The sample's place within its pixel, as x and y from 0 at the top left to below 1. A pixel
   * filter that is wider than the box then spreads the samples beyond the pixel.
   */
  Triple subpixel();
}
