package org.wizeye.trace;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Indexed triangles. Geometries are compared by identity: placements that hold the same one are
 * instances of it. Nobody changes the arrays once the geometry has them.
 */
public final class Geometry {
  private final float[] positions;
  private final int[] indices;

  /** In its own space. It serves every hierarchy that has instances of the geometry. */
  private volatile @Nullable Tree tree;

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

  /** The tree, which {@link #grow} has made. */
  Tree tree() {
    return Objects.requireNonNull(tree);
  }

  /** Builds the tree unless it is there, and returns how many triangles that took. */
  int grow(Crew crew) {
    if (tree != null) {
      return 0;
    }
    tree =
        TriangleItems.merge(
            List.of(new Placement(this, Transforms.identity(), true)), new int[] {0}, crew);
    return triangles();
  }
}
