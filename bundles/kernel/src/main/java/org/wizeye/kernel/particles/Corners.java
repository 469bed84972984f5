package org.wizeye.kernel.particles;

import org.joml.Intersectiond;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.wizeye.scene.Mesh;

/** The corners of one triangle in world space. */
final class Corners {
  final Vector3d first = new Vector3d();
  final Vector3d second = new Vector3d();
  final Vector3d third = new Vector3d();

  Corners set(Mesh mesh, int triangle, Matrix4dc toWorld) {
    read(mesh, mesh.positions(), triangle);
    toWorld.transformPosition(first);
    toWorld.transformPosition(second);
    toWorld.transformPosition(third);
    return this;
  }

  /** Takes three numbers for each vertex as they are. */
  Corners read(Mesh mesh, float[] values, int triangle) {
    read(values, 3 * mesh.indices()[3 * triangle], first);
    read(values, 3 * mesh.indices()[3 * triangle + 1], second);
    read(values, 3 * mesh.indices()[3 * triangle + 2], third);
    return this;
  }

  private static void read(float[] values, int at, Vector3d result) {
    result.set(values[at], values[at + 1], values[at + 2]);
  }

  /** Takes the weights of the second and third corners. */
  Vector3d at(double u, double v, Vector3d result) {
    return first.mul(1 - u - v, result).fma(u, second).fma(v, third);
  }

  /** On the anticlockwise side, and twice as long as the area. */
  Vector3d normal(Vector3d result) {
    return second.sub(first, result).cross(third.x - first.x, third.y - first.y, third.z - first.z);
  }

  Vector3d nearest(Vector3dc point, Vector3d result) {
    Intersectiond.findClosestPointOnTriangle(
        first.x, first.y, first.z, second.x, second.y, second.z, third.x, third.y, third.z,
        point.x(), point.y(), point.z(), result);
    return result;
  }
}
