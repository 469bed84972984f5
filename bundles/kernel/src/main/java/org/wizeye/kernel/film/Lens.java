package org.wizeye.kernel.film;

import org.joml.Matrix4dc;
import org.wizeye.api.PlacedException;
import org.wizeye.api.Triple;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.scene.Camera;

/** Turns places in the picture into camera rays. */
public final class Lens {
  private final Triple eye;
  private final Triple forward;

  /** From the middle of the picture to its right and top edges, one unit ahead for a pinhole. */
  private final Triple right;

  private final Triple up;
  private final boolean parallel;
  private final double pixelSize;

  public Lens(Camera camera, int width, int height) {
    Matrix4dc pose = camera.toWorld();
    eye = new Triple(pose.m30(), pose.m31(), pose.m32());
    forward = new Triple(-pose.m20(), -pose.m21(), -pose.m22()).normalize();
    right =
        new Triple().setCross(forward, new Triple(pose.m10(), pose.m11(), pose.m12())).normalize();
    up = new Triple().setCross(right, forward);
    double halfHeight =
        switch (camera.projection()) {
          case Camera.Perspective perspective -> Math.tan(perspective.fieldOfView() / 2);
          case Camera.Orthographic orthographic -> orthographic.halfHeight();
        };
    right.scale(halfHeight * width / height);
    up.scale(halfHeight);
    if (!eye.isFinite() || !up.isFinite() || up.isZero()) {
      throw new PlacedException(
          "the camera " + camera.name() + " has no direction or no extent", null);
    }
    parallel = camera.projection() instanceof Camera.Orthographic;
    pixelSize = 2 * Math.abs(halfHeight) / height;
  }

  /**
   * Aims a ray.
   *
   * @param screen x and y from -1 to 1, rightwards and upwards
   * @param pixels the width of the ray's cone
   */
  void aim(Triple screen, double pixels, Ray ray) {
    ray.origin.set(eye);
    ray.direction.set(forward);
    if (parallel) {
      ray.origin.addScaled(right, screen.x).addScaled(up, screen.y);
      ray.start(pixelSize * pixels, 0, true);
    } else {
      ray.direction.addScaled(right, screen.x).addScaled(up, screen.y).normalize();
      ray.start(0, pixelSize * pixels, true);
    }
  }
}
