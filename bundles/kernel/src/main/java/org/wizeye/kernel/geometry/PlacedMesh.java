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

  PlacedMesh(SceneObject object, SceneObject.Part part) {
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
    return normal.normalize();
  }
}
