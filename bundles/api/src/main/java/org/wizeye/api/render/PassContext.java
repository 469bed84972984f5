package org.wizeye.api.render;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Setup;

/** What a PassOP drives. It sets up, then calls {@link #render}, then {@link #save}. */
@ProviderType
public interface PassContext extends Setup {
  /** The name of the camera that the kernel makes, which frames the whole model. */
  String AUTOMATIC_CAMERA = "auto";

  /** Picks a camera by name; "" is the model's first, or the automatic one if it has none. */
  void camera(String name);

  /** The width over the height that the camera was made for, or 0 if it has none. */
  double cameraAspect();

  void resolution(int width, int height);

  void method(String name);

  /**
   * Sets the samples for each pixel.
   *
   * @param noise a pixel stops sooner once its relative standard error is below this; 0 for never
   */
  void samples(int samples, double noise);

  /** Bounces after the first hit. */
  void depth(int bounces);

  /** One of box, tent, gaussian and blackman-harris. */
  void filter(String name);

  void seed(int seed);

  /** Whether the policy has a lamp, an emitting surface or an environment. */
  boolean lit();

  /** Puts an ROP before the policy's own, for this frame. */
  void addEffect(String operator);

  void render();

  /**
   * Sets how files for display show the picture.
   *
   * @param automatic whether the stops count from an exposure measured on the first frame
   * @param toneCurve neutral, khronos or linear
   */
  void display(boolean automatic, double stops, String toneCurve);

  /** Writes the rendered picture to each of the pass's outputs. */
  void save();
}
