package org.wizeye.trace;

/**
 * A geometry at one place in the world.
 *
 * @param toWorld three rows of four, acting on column vectors; it may mirror, or be singular
 * @param opaque whether its triangles stop all light; see {@link Occlusion}
 */
@SuppressWarnings("ArrayRecordComponent") // Not copied, since there may be millions.
public record Placement(Geometry geometry, double[] toWorld, boolean opaque) {
  public Placement {
    if (toWorld.length != 12) {
      throw new IllegalArgumentException("a transform has 12 numbers, not " + toWorld.length);
    }
  }

  /** Writes x, y, z of a triangle's three corners in world space, each rounded once. */
  void corners(int triangle, float[] into) {
    int[] indices = geometry.indices();
    for (int corner = 0; corner < 3; corner++) {
      transform(3 * indices[3 * triangle + corner], into, 3 * corner);
    }
  }

  private void transform(int from, float[] into, int at) {
    float[] positions = geometry.positions();
    double x = positions[from];
    double y = positions[from + 1];
    double z = positions[from + 2];
    double[] m = toWorld;
    into[at] = (float) (m[0] * x + m[1] * y + m[2] * z + m[3]);
    into[at + 1] = (float) (m[4] * x + m[5] * y + m[6] * z + m[7]);
    into[at + 2] = (float) (m[8] * x + m[9] * y + m[10] * z + m[11]);
  }
}
