package org.wizeye.scene.importing;

import org.joml.Vector3d;

/** Makes vertex normals fit to shade with. */
public final class Normals {
  private Normals() {}

  /**
   * Scales normals to length one, in place. One that is zero or not finite takes the direction of a
   * triangle that uses it.
   */
  public static void mend(float[] normals, float[] positions, int[] indices) {
    Vector3d normal = new Vector3d();
    int[] triangle = new int[3];
    for (int i = 0; i < indices.length; i++) {
      int at = 3 * indices[i];
      double squared = normal.set(normals[at], normals[at + 1], normals[at + 2]).lengthSquared();
      if (Math.abs(squared - 1) < 1e-6) {
        continue;
      }
      if (squared == 0 || !Double.isFinite(squared)) {
        System.arraycopy(indices, i - i % 3, triangle, 0, 3);
        squared = Triangulator.normal(positions, triangle, 3, normal).lengthSquared();
      }
      double scale = squared > 0 ? 1 / Math.sqrt(squared) : 0;
      normals[at] = (float) (normal.x * scale);
      normals[at + 1] = (float) (normal.y * scale);
      normals[at + 2] = (float) (normal.z * scale);
    }
  }
}
