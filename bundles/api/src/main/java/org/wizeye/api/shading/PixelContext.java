package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** The pixel that is being sampled, and the pass that it belongs to. */
@ProviderType
public interface PixelContext {
  /** A 32-bit float holds every id up to this exactly. */
  int GREATEST_ID = 1 << 24;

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

  /**
   * Sets x and y of the sample's place, from 0 at the lower left to 1 at the upper right, and of
   * its change over one pixel.
   */
  void screenUv(Triple uv, Triple change);

  /**
   * Leaves a result in the pixel. It counts only in the pre-pass, at the camera ray's first hit;
   * the pixel keeps the mean.
   *
   * @param value from {@link PassSetup#addPixelValue}
   */
  void leaveValue(int value, Triple result);

  /**
   * In the second pass, at the camera ray's first hit and away from the value's edges: sets the
   * cached or smoothed result, and returns true. Anywhere else the caller must compute it.
   */
  boolean cachedValue(int value, Triple result);

  /**
   * Gives the point an id from 0 to {@link #GREATEST_ID}. The first surface that the camera sees
   * decides a sample's id, and a pixel gets the one that most of its samples have.
   */
  void gBufferId(int id);

  /**
   * Sets a render element's colour at this point, if the camera ray is there. Like Ci, it should be
   * multiplied by the opacity. A colour that is not finite is left out.
   */
  void setElement(int element, Triple colour);

  /** Adds to that colour, which starts black. */
  void addToElement(int element, Triple colour);

  /**
   * For rendering methods: says that the ray goes on through a surface, so that render elements are
   * composited as the picture is.
   *
   * @param chance with which the method chose to go on; 1 if it always does
   */
  void passThrough(Triple transparency, double chance);

  /**
   * Whether the sample is one of the UV rendering that materials asked for; see {@link UvSetup}.
   */
  boolean uvRendering();
}
