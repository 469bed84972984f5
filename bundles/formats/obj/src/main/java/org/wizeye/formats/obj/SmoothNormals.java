package org.wizeye.formats.obj;

import org.joml.Vector3d;
import org.wizeye.scene.importing.Triangulator;

/** Normals for smoothing groups: at each vertex, the group's faces weighted by their angles. */
final class SmoothNormals {
  final Tuples sums = new Tuples(3);

  /** For each vertex its newest sum, and for each sum its group and the vertex's one before. */
  private final Ints newest = new Ints();

  private final Ints groups = new Ints();
  private final Ints earlier = new Ints();
  private final Vector3d normal = new Vector3d();
  private final Vector3d before = new Vector3d();
  private final Vector3d after = new Vector3d();

  /** Adds a face to the sums at its corners, and makes these the face's normals. */
  void add(Face face, int group, Tuples positions) {
    newest.pad(positions.count, Face.NONE);
    int[] corners = face.positions.values;
    int count = face.size();
    double area = Triangulator.normal(positions.values, corners, count, normal).length();
    for (int corner = 0; corner < count; corner++) {
      int vertex = corners[corner];
      int sum = sum(vertex, group);
      face.normals.values[corner] = sum;
      edge(positions.values, vertex, corners[(corner + count - 1) % count], before);
      edge(positions.values, vertex, corners[(corner + 1) % count], after);
      double angle = after.angle(before);
      if (area > 0 && angle > 0) {
        boolean reflex = count > 3 && after.cross(before).dot(normal) < 0;
        double weight = (reflex ? 2 * Math.PI - angle : angle) / area;
        for (int axis = 0; axis < 3; axis++) {
          sums.values[3 * sum + axis] += (float) (weight * normal.get(axis));
        }
      }
    }
  }

  private int sum(int vertex, int group) {
    for (int sum = newest.values[vertex]; sum != Face.NONE; sum = earlier.values[sum]) {
      if (groups.values[sum] == group) {
        return sum;
      }
    }
    groups.add(group);
    earlier.add(newest.values[vertex]);
    newest.values[vertex] = sums.add() / 3;
    return newest.values[vertex];
  }

  private static void edge(float[] positions, int from, int to, Vector3d result) {
    result.set(positions[3 * to], positions[3 * to + 1], positions[3 * to + 2]);
    result.sub(positions[3 * from], positions[3 * from + 1], positions[3 * from + 2]);
  }
}
