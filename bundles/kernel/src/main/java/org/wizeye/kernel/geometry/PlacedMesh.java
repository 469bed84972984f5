package org.wizeye.kernel.geometry;

import java.util.Arrays;
import org.joml.Matrix4dc;
import org.wizeye.api.Triple;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;
import org.wizeye.scene.Visibility;

/** One mesh of one object, with its transform laid out for the inner loops. */
public sealed class PlacedMesh permits BlendedMesh {
  private SceneObject object;
  private Mesh mesh;
  private int surface;
  private float[] positions;
  private int[] indices;

  /** The object's own, since there may be millions. */
  private Matrix4dc toWorld;

  /** The largest entry of the transform, leaving out its shift. */
  private double stretch;

  private boolean moved;
  private boolean mirrored;
  private int objectNumber;
  private int partNumber;

  /** Takes the object's number from 1, and the part's from 0. */
  PlacedMesh(SceneObject object, int objectNumber, int partNumber) {
    become(object, objectNumber, partNumber, object.toWorld());
  }

  /** Only a {@link BlendedMesh}, which belongs to one thread, does this more than once. */
  final void become(SceneObject object, int objectNumber, int partNumber, Matrix4dc toWorld) {
    SceneObject.Part part = object.parts().get(partNumber);
    this.objectNumber = objectNumber;
    this.partNumber = partNumber;
    this.object = object;
    this.toWorld = toWorld;
    mesh = part.mesh();
    surface = part.surface();
    positions = mesh.positions();
    indices = mesh.indices();
    stretch =
        Math.max(
            largest(toWorld.m00(), toWorld.m01(), toWorld.m02()),
            Math.max(
                largest(toWorld.m10(), toWorld.m11(), toWorld.m12()),
                largest(toWorld.m20(), toWorld.m21(), toWorld.m22())));
    moved =
        toWorld.m00() != 1
            || toWorld.m11() != 1
            || toWorld.m22() != 1
            || largest(toWorld.m01(), toWorld.m02(), toWorld.m12()) != 0
            || largest(toWorld.m10(), toWorld.m20(), toWorld.m21()) != 0
            || largest(toWorld.m30(), toWorld.m31(), toWorld.m32()) != 0;
    mirrored = toWorld.determinant3x3() < 0;
  }

  private static double largest(double x, double y, double z) {
    return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
  }

  final double stretch() {
    return stretch;
  }

  /** Sets a vertex's normal in the object's space, given those of the mesh. */
  Triple normal(float[] normals, int vertex, Triple result) {
    return result.set(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
  }

  public String object() {
    return object.name();
  }

  public SceneObject sceneObject() {
    return object;
  }

  /** ObjId. */
  public int objectNumber() {
    return objectNumber;
  }

  public Visibility visibility() {
    return object.visibility();
  }

  public int partNumber() {
    return partNumber;
  }

  public Mesh mesh() {
    return mesh;
  }

  public int surface() {
    return surface;
  }

  /** The transform as three rows of four, in a new array. */
  public double[] rows() {
    double[] rows = new double[12];
    Arrays.setAll(rows, index -> toWorld.get(index % 4, index / 4));
    return rows;
  }

  /** -1 if the transform mirrors, which turns the order of the corners about; else 1. */
  public double handedness() {
    return mirrored ? -1 : 1;
  }

  /** The vertex at corner 0, 1 or 2 of a triangle. */
  public int vertex(int triangle, int corner) {
    return indices[3 * triangle + corner];
  }

  /**
   * Sets a vertex's place in world space.
   *
   * @return the largest magnitude met on the way there, to which its rounding errors are in
   *     proportion
   */
  public double position(int vertex, Triple result) {
    result.set(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    if (!moved) {
      return magnitude(result);
    }
    // Terms that cancel in the sum still leave their rounding behind.
    double terms = stretch * magnitude(result);
    vectorToWorld(result)
        .set(result.x + toWorld.m30(), result.y + toWorld.m31(), result.z + toWorld.m32());
    return terms + magnitude(result);
  }

  /** Sets the vector from one vertex to another, in world space. */
  void edge(int from, int to, Triple result) {
    result.set(
        (double) positions[3 * to] - positions[3 * from],
        (double) positions[3 * to + 1] - positions[3 * from + 1],
        (double) positions[3 * to + 2] - positions[3 * from + 2]);
    if (moved) {
      vectorToWorld(result);
    }
  }

  static double magnitude(Triple point) {
    return Math.abs(point.x) + Math.abs(point.y) + Math.abs(point.z);
  }

  /** Transforms a vector in place. */
  public Triple vectorToWorld(Triple vector) {
    Matrix4dc m = toWorld;
    return vector.set(
        m.m00() * vector.x + m.m10() * vector.y + m.m20() * vector.z,
        m.m01() * vector.x + m.m11() * vector.y + m.m21() * vector.z,
        m.m02() * vector.x + m.m12() * vector.y + m.m22() * vector.z);
  }

  /** Transforms a normal in place and normalises it. Cofactors serve a flattened object too. */
  public Triple normalToWorld(Triple normal) {
    return covectorToWorld(normal).normalize();
  }

  /** The same without normalising, which is linear. */
  Triple covectorToWorld(Triple normal) {
    if (moved) {
      Matrix4dc m = toWorld;
      double x = normal.x * handedness();
      double y = normal.y * handedness();
      double z = normal.z * handedness();
      normal.set(
          x * (m.m11() * m.m22() - m.m21() * m.m12())
              + y * (m.m21() * m.m02() - m.m01() * m.m22())
              + z * (m.m01() * m.m12() - m.m11() * m.m02()),
          x * (m.m20() * m.m12() - m.m10() * m.m22())
              + y * (m.m00() * m.m22() - m.m20() * m.m02())
              + z * (m.m10() * m.m02() - m.m00() * m.m12()),
          x * (m.m10() * m.m21() - m.m20() * m.m11())
              + y * (m.m20() * m.m01() - m.m00() * m.m21())
              + z * (m.m00() * m.m11() - m.m10() * m.m01()));
    }
    return normal;
  }

  public Triple pointToWorld(Triple point) {
    return vectorToWorld(point)
        .set(point.x + toWorld.m30(), point.y + toWorld.m31(), point.z + toWorld.m32());
  }

  public Triple pointToObject(Triple point) {
    return vectorToObject(
        point.set(point.x - toWorld.m30(), point.y - toWorld.m31(), point.z - toWorld.m32()));
  }

  /** In place, by Cramer's rule. A flattened object has no inverse, and gives zero. */
  public Triple vectorToObject(Triple vector) {
    if (!moved) {
      return vector;
    }
    Matrix4dc m = toWorld;
    double whole = volume(m.m00(), m.m01(), m.m02(), 1, 2);
    return whole == 0
        ? vector.set(0)
        : vector.set(
            volume(vector.x, vector.y, vector.z, 1, 2) / whole,
            volume(vector.x, vector.y, vector.z, 2, 0) / whole,
            volume(vector.x, vector.y, vector.z, 0, 1) / whole);
  }

  /** The determinant of a vector and two of the transform's columns. */
  private double volume(double x, double y, double z, int a, int b) {
    Matrix4dc m = toWorld;
    return x * (m.get(a, 1) * m.get(b, 2) - m.get(a, 2) * m.get(b, 1))
        + y * (m.get(a, 2) * m.get(b, 0) - m.get(a, 0) * m.get(b, 2))
        + z * (m.get(a, 0) * m.get(b, 1) - m.get(a, 1) * m.get(b, 0));
  }

  /** In place, and normalises it. */
  public Triple normalToObject(Triple normal) {
    Matrix4dc m = toWorld;
    return normal
        .set(
            m.m00() * normal.x + m.m01() * normal.y + m.m02() * normal.z,
            m.m10() * normal.x + m.m11() * normal.y + m.m12() * normal.z,
            m.m20() * normal.x + m.m21() * normal.y + m.m22() * normal.z)
        .normalize();
  }
}
