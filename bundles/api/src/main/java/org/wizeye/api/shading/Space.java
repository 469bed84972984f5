package org.wizeye.api.shading;

/** A frame of reference. Shading itself is in the world's. */
public enum Space {
  WORLD,
  /** The camera is at 0, and looks along -Z with +Y up. */
  CAMERA,
  /** The shaded object's own; the world's where there is none. */
  OBJECT,
  /**
   * For points only: x and y from -1 to 1, rightwards and upwards, and z the depth before the
   * camera.
   */
  SCREEN,
  /** The same with x and y in pixels from the top left. */
  RASTER,
  /** The same with x and y from 0 to 1 from the top left. */
  NDC
}
