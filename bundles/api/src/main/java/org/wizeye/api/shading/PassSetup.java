package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/** What a preparing operator may know of its pass, and add to it. */
@ProviderType
public interface PassSetup extends PassFacts {
  /**
   * Makes sure that the picture has a render element, and returns its handle.
   *
   * @param name 1 to 29 ASCII letters, digits, underscores and hyphens
   */
  int addElement(String name);

  /**
   * Returns the handle of a new value that the operator leaves in pixels; see {@link
   * PixelContext#leaveValue}.
   *
   * @param threshold a pixel gets all the samples if a component differs from a neighbour's by more
   * @param smoothing over how many pixels to each side smaller differences are averaged; 0 to 16
   */
  int addPixelValue(double threshold, int smoothing);
}
