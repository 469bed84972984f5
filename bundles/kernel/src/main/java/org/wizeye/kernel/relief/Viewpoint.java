package org.wizeye.kernel.relief;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.wizeye.api.Triple;
import org.wizeye.scene.Camera;

/**
 * A camera, as far as dicing cares.
 *
 * @param pixel a pixel's size: one unit ahead of a pinhole, or anywhere before a parallel camera
 * @param reach from the picture's middle to its corners, in the same measure
 */
public record Viewpoint(
    Vector3dc eye, Vector3dc forward, boolean parallel, double pixel, double reach) {
  /** What the camera does not see, which shows only in shadows and mirrors, is so much coarser. */
  private static final double UNSEEN = 8;

  /** Coarsening starts this far out, as a multiple of the reach, and is complete one further. */
  private static final double MARGIN = 1.1;

  public static Viewpoint of(Camera camera, int width, int height) {
    Matrix4dc pose = camera.toWorld();
    double halfHeight =
        switch (camera.projection()) {
          case Camera.Perspective perspective -> Math.tan(perspective.fieldOfView() / 2);
          case Camera.Orthographic orthographic -> orthographic.halfHeight();
        };
    double pixel = 2 * Math.abs(halfHeight) / height;
    return new Viewpoint(
        pose.getTranslation(new Vector3d()),
        pose.transformDirection(new Vector3d(0, 0, -1)).normalize(),
        camera.projection() instanceof Camera.Orthographic,
        pixel,
        pixel * Math.hypot(width, height) / 2);
  }

  /** The length that counts as a pixel at a point. It changes smoothly from place to place. */
  double pixelAt(Triple point) {
    double x = point.x - eye.x();
    double y = point.y - eye.y();
    double z = point.z - eye.z();
    double squared = x * x + y * y + z * z;
    double depth = x * forward.x() + y * forward.y() + z * forward.z();
    double aside = Math.sqrt(Math.max(0, squared - depth * depth));
    double outside = parallel ? aside / reach : depth > 0 ? aside / (depth * reach) : MARGIN + 1;
    double distance = parallel ? 1 : Math.max(depth, Math.sqrt(squared / (1 + reach * reach)));
    return pixel * distance * (1 + (UNSEEN - 1) * Math.clamp(outside - MARGIN, 0, 1));
  }
}
