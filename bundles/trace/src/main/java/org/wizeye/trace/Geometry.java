package org.wizeye.trace;

/**
 * Indexed triangles. Geometries are compared by identity: placements that hold the same one are
 * instances of it. Nobody changes the arrays once the geometry has them.
 */
public final class Geometry {
  private final float[] positions;
  private final int[] indices;

  /**
   * Makes a geometry. A triangle with a corner that is not finite is never hit.
   *
   * @param positions x, y, z of each vertex
   * @param indices three vertices a triangle
   */
  public Geometry(float[] positions, int[] indices) {
    if (positions.length % 3 != 0 || indices.length % 3 != 0) {
      throw new IllegalArgumentException("positions and indices must both come in threes");
    }
    int vertices = positions.length / 3;
    for (int index : indices) {
      if (index < 0 || index >= vertices) {
        throw new IllegalArgumentException("there is no vertex " + index + " among " + vertices);
      }
    }
    this.positions = positions;
    this.indices = indices;
  }

  public float[] positions() {
    return positions;
  }

  public int[] indices() {
    return indices;
  }

  int triangles() {
    return indices.length / 3;
  }
}
