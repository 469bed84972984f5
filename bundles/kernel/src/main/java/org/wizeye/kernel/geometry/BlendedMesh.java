package org.wizeye.kernel.geometry;

import org.joml.Matrix4d;
import org.wizeye.api.Triple;
import org.wizeye.trace.Instant;

/** A placed mesh between two of the shutter's moments, just where the hierarchy has it. Reused. */
final class BlendedMesh extends PlacedMesh {
  private final Matrix4d matrix = new Matrix4d();
  private final double[] rows = new double[12];
  private final Triple scratch = new Triple();
  private final Triple start = new Triple();
  private MeshPath path;
  private int earlier;
  private double weight;

  BlendedMesh(PlacedMesh frame, MeshPath path) {
    super(frame.sceneObject(), frame.objectNumber(), frame.partNumber());
    this.path = path;
  }

  void set(PlacedMesh frame, MeshPath path, Instant instant) {
    this.path = path;
    earlier = instant.earlier();
    weight = instant.weight();
    instant.blend(path.rows(), rows);
    matrix.set(
        rows[0], rows[4], rows[8], 0, rows[1], rows[5], rows[9], 0, rows[2], rows[6], rows[10], 0,
        rows[3], rows[7], rows[11], 1);
    become(frame.sceneObject(), frame.objectNumber(), frame.partNumber(), matrix);
  }

  @Override
  public double position(int vertex, Triple result) {
    double magnitudes =
        positionAt(earlier, vertex, result) + positionAt(earlier + 1, vertex, scratch);
    result.scale(1 - weight).addScaled(scratch, weight);
    return magnitudes;
  }

  private double positionAt(int moment, int vertex, Triple result) {
    float[] values = path.positions().isEmpty() ? mesh().positions() : path.positions().get(moment);
    double x = values[3 * vertex];
    double y = values[3 * vertex + 1];
    double z = values[3 * vertex + 2];
    double[] m = path.rows();
    int at = 12 * moment;
    result.set(
        m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3],
        m[at + 4] * x + m[at + 5] * y + m[at + 6] * z + m[at + 7],
        m[at + 8] * x + m[at + 9] * y + m[at + 10] * z + m[at + 11]);
    return stretch() * (Math.abs(x) + Math.abs(y) + Math.abs(z)) + magnitude(result);
  }

  @Override
  void edge(int from, int to, Triple result) {
    position(from, start);
    position(to, result);
    result.addScaled(start, -1);
  }

  @Override
  Triple normal(float[] normals, int vertex, Triple result) {
    if (path.normals().isEmpty()) {
      return super.normal(normals, vertex, result);
    }
    super.normal(path.normals().get(earlier), vertex, result).scale(1 - weight);
    return result.addScaled(super.normal(path.normals().get(earlier + 1), vertex, scratch), weight);
  }
}
