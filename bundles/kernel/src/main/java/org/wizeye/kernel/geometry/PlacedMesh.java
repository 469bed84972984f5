package org.wizeye.kernel.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/** One mesh of one object, with its transform laid out for the inner loops. */
public final class PlacedMesh {
  private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};

  private final String object;
  private final Mesh mesh;
  private final int surface;
  private final float[] positions;
  private final int[] indices;

  /** Three rows of four. */
  private final double[] rows;

  /** The largest entry of the transform, leaving out its shift. */
  private final double stretch;

  private final boolean moved;
  private final boolean mirrored;

  private final int objectNumber;
  private final int partNumber;

  /** Takes the object's number from 1, and the part's from 0. */
  PlacedMesh(SceneObject object, int objectNumber, int partNumber) {
    SceneObject.Part part = object.parts().get(partNumber);
    this.objectNumber = objectNumber;
    this.partNumber = partNumber;
    this.object = object.name();
    this.mesh = part.mesh();
    this.surface = part.surface();
    this.positions = mesh.positions();
    this.indices = mesh.indices();
    this.rows = new double[12];
    Arrays.setAll(rows, index -> object.toWorld().get(index % 4, index / 4));
    this.stretch =
        IntStream.range(0, 12)
            .filter(index -> index % 4 != 3)
            .mapToDouble(index -> Math.abs(rows[index]))
            .max()
            .orElseThrow();
    this.moved = !Arrays.equals(rows, IDENTITY);
    this.mirrored = object.toWorld().determinant3x3() < 0;
  }

  public String object() {
    return object;
  }

  /** ObjId. */
  public int objectNumber() {
    return objectNumber;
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

  public double[] rows() {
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
    vectorToWorld(result).set(result.x + rows[3], result.y + rows[7], result.z + rows[11]);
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
    double[] m = rows;
    return vector.set(
        m[0] * vector.x + m[1] * vector.y + m[2] * vector.z,
        m[4] * vector.x + m[5] * vector.y + m[6] * vector.z,
        m[8] * vector.x + m[9] * vector.y + m[10] * vector.z);
  }

  /** Transforms a normal in place and normalises it. Cofactors serve a flattened object too. */
  public Triple normalToWorld(Triple normal) {
    return covectorToWorld(normal).normalize();
  }

  /** The same without normalising, which is linear. */
  Triple covectorToWorld(Triple normal) {
    if (moved) {
      double[] m = rows;
      double x = normal.x * handedness();
      double y = normal.y * handedness();
      double z = normal.z * handedness();
      normal.set(
          x * (m[5] * m[10] - m[6] * m[9])
              + y * (m[6] * m[8] - m[4] * m[10])
              + z * (m[4] * m[9] - m[5] * m[8]),
          x * (m[2] * m[9] - m[1] * m[10])
              + y * (m[0] * m[10] - m[2] * m[8])
              + z * (m[1] * m[8] - m[0] * m[9]),
          x * (m[1] * m[6] - m[2] * m[5])
              + y * (m[2] * m[4] - m[0] * m[6])
              + z * (m[0] * m[5] - m[1] * m[4]));
    }
    return normal;
  }

  public Triple pointToWorld(Triple point) {
    return vectorToWorld(point).set(point.x + rows[3], point.y + rows[7], point.z + rows[11]);
  }

  public Triple pointToObject(Triple point) {
    return vectorToObject(point.set(point.x - rows[3], point.y - rows[7], point.z - rows[11]));
  }

  /** In place, by Cramer's rule. A flattened object has no inverse, and gives zero. */
  public Triple vectorToObject(Triple vector) {
    if (!moved) {
      return vector;
    }
    double[] m = rows;
    double whole = volume(m[0], m[4], m[8], 1, 2);
    return whole == 0
        ? vector.set(0)
        : vector.set(
            volume(vector.x, vector.y, vector.z, 1, 2) / whole,
            volume(vector.x, vector.y, vector.z, 2, 0) / whole,
            volume(vector.x, vector.y, vector.z, 0, 1) / whole);
  }

  /** The determinant of a vector and two of the transform's columns. */
  private double volume(double x, double y, double z, int a, int b) {
    double[] m = rows;
    return x * (m[4 + a] * m[8 + b] - m[8 + a] * m[4 + b])
        + y * (m[8 + a] * m[b] - m[a] * m[8 + b])
        + z * (m[a] * m[4 + b] - m[4 + a] * m[b]);
  }

  /** In place, and normalises it. */
  public Triple normalToObject(Triple normal) {
    double[] m = rows;
    return normal
        .set(
            m[0] * normal.x + m[4] * normal.y + m[8] * normal.z,
            m[1] * normal.x + m[5] * normal.y + m[9] * normal.z,
            m[2] * normal.x + m[6] * normal.y + m[10] * normal.z)
        .normalize();
  }
}
