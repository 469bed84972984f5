package org.wizeye.kernel.film;

import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.wizeye.api.Triple;
import org.wizeye.api.render.PassContext;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.scene.Bounds;
import org.wizeye.scene.Camera;

/**
 * Frames a model that has no camera. An object is seen from the front, a little to the right and
 * above. A room, and a flat model that faces the front, are seen straight on.
 */
public final class AutomaticCamera {
  private static final double FIELD_OF_VIEW = Math.toRadians(30);
  private static final double AZIMUTH = Math.toRadians(28);
  private static final double ELEVATION = Math.toRadians(16);

  /** The part of the picture that the model fills, along its tighter axis. */
  private static final double FILL = 0.88;

  private AutomaticCamera() {}

  /** The aspect is the picture's width over its height. */
  public static Camera framing(PlacedMeshes meshes, Bounds bounds, double aspect) {
    Vector3d size = bounds.size();
    Matrix4d pose = new Matrix4d();
    if (size.z < 0.15 * Math.min(size.x, size.y)) {
      pose.rotateY(facesAway(meshes) ? Math.PI : 0);
    } else if (!isRoom(meshes, bounds)) {
      pose.rotateY(AZIMUTH).rotateX(-ELEVATION);
    }
    Triple right = new Triple(pose.m00(), pose.m01(), pose.m02());
    Triple up = new Triple(pose.m10(), pose.m11(), pose.m12());
    Triple back = new Triple(pose.m20(), pose.m21(), pose.m22());
    double slope = Math.tan(FIELD_OF_VIEW / 2) * FILL;
    Wedge across = new Wedge(slope * aspect);
    Wedge upright = new Wedge(slope);
    Triple point = new Triple();
    double nearest = Double.NEGATIVE_INFINITY;
    for (PlacedMesh mesh : meshes) {
      for (int vertex : mesh.mesh().indices()) {
        mesh.position(vertex, point);
        double towards = point.dot(back);
        across.hold(point.dot(right), towards);
        upright.hold(point.dot(up), towards);
        nearest = Math.max(nearest, towards);
      }
    }
    if (size.length() > 0) {
      double distance = Math.max(across.apex(), upright.apex());
      pose.translate(
          across.middle(), upright.middle(), Math.max(distance, nearest + 0.05 * size.length()));
    }
    return new Camera(
        PassContext.AUTOMATIC_CAMERA,
        pose,
        new Camera.Perspective(FIELD_OF_VIEW, OptionalDouble.empty()));
  }

  /** Whether no triangle looks along +Z, so that a single-sided model would not show from there. */
  private static boolean facesAway(PlacedMeshes meshes) {
    return area(meshes, point -> point.normal.z > 0) == 0;
  }

  private static double area(PlacedMeshes meshes, Predicate<TrianglePoint> counts) {
    TrianglePoint point = new TrianglePoint(meshes);
    double area = 0;
    for (int mesh = 0; mesh < meshes.size(); mesh++) {
      for (int triangle = 0; triangle < meshes.get(mesh).mesh().triangles(); triangle++) {
        point.moveTo(mesh, triangle, 0, 0);
        area += counts.test(point) ? point.area() : 0;
      }
    }
    return area;
  }

  /** Whether half the bounding box is lined by faces that look inwards. */
  private static boolean isRoom(PlacedMeshes meshes, Bounds bounds) {
    Vector3d size = bounds.size();
    Vector3d middle = bounds.centre();
    Triple centre = new Triple(middle.x, middle.y, middle.z);
    double lining =
        area(
            meshes,
            point -> {
              Triple normal = point.normal;
              double reach =
                  Math.abs(normal.x * size.x)
                      + Math.abs(normal.y * size.y)
                      + Math.abs(normal.z * size.z);
              return centre.dot(normal) - point.position.dot(normal) > 0.45 * reach;
            });
    return lining > size.x * size.y + size.y * size.z + size.z * size.x;
  }

  /** Two opposite sides of the view's pyramid, pushed out until all points lie between them. */
  private static final class Wedge {
    private final double slope;
    private double positive = Double.NEGATIVE_INFINITY;
    private double negative = Double.NEGATIVE_INFINITY;

    Wedge(double slope) {
      this.slope = slope;
    }

    void hold(double sideways, double towardsCamera) {
      positive = Math.max(positive, towardsCamera * slope + sideways);
      negative = Math.max(negative, towardsCamera * slope - sideways);
    }

    double apex() {
      return (positive + negative) / (2 * slope);
    }

    double middle() {
      return (positive - negative) / 2;
    }
  }
}
