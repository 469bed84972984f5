package org.wizeye.api.render;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A pass's lens, shutter and choice of animation. At first it is a pinhole that takes no time. Set
 * the shutter and the animation before the policy's operators prepare; see {@link PassContext}.
 */
@ProviderType
public interface Optics {
  /** The name under which {@link #animation} leaves the model at rest. */
  String NO_ANIMATION = "none";

  /**
   * Opens the lens.
   *
   * @param diameter in scene units; 0 for a pinhole
   * @param blades 3 or more for a polygon inside that circle; 0 for the circle
   */
  void aperture(double diameter, int blades);

  /**
   * Opens the lens as that of a camera whose picture is 24 mm high, in a scene of metres. A
   * diameter above 0 overrides it, and 0 is a pinhole.
   */
  void fStop(double number);

  /**
   * Sets the sharp plane's distance along the camera's axis; 0 for what is seen nearest the
   * picture's middle.
   */
  void focus(double distance);

  /**
   * Keeps a camera, a lamp or the middle of an object's box sharp, whatever the distance; "" for
   * none.
   */
  void focusOn(String name);

  /**
   * Sets when the shutter opens and closes, in frames from the frame's own time.
   *
   * @param steps the straight pieces that each movement is cut into
   */
  void shutter(double open, double close, int steps);

  /** Sets whose movement an open shutter blurs; both at first. */
  void blur(boolean camera, boolean objects);

  /**
   * Picks one of the model's clips by name; "" for what the model plays by itself.
   *
   * @param loop whether it starts again at its end, or else holds its last pose
   */
  void animation(String clip, boolean loop);
}
