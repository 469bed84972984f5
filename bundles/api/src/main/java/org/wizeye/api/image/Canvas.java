package org.wizeye.api.image;

import org.osgi.annotation.versioning.ProviderType;

/**
 * An image of floats in the cache, whose pixels can be set. Any threads may set different pixels at
 * once. Colours are linear and not multiplied by alpha, and y counts from the top.
 *
 * <p>The first wide lookup after a change builds the coarser levels again, so set all the pixels
 * before filtering them.
 */
@ProviderType
public interface Canvas extends Texture {
  /** A value that is not finite is stored as 0. A pixel outside the image is an error. */
  void set(int x, int y, double red, double green, double blue, double alpha);

  /** Gives its memory and disk space back. Any later use is an error. */
  void free();
}
