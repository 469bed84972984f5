package org.wizeye.api.image;

import org.osgi.annotation.versioning.ProviderType;

/** A mip-mapped image. Safe to share between threads. */
@ProviderType
public interface Texture {
  int width();

  int height();

  /** Fills in the lookup's colour and alpha. */
  void sample(TextureLookup lookup);

  /**
   * Fills in the answer's colour and alpha with one pixel, counted from the top left. A pixel
   * outside the image is an error.
   */
  void get(int x, int y, TextureLookup answer);
}
