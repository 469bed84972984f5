package org.wizeye.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A placement that moves while the shutter is open. From each moment to the next, every vertex goes
 * straight through the world.
 *
 * @param placement the index that hits on it report
 * @param toWorld three rows of four for each moment; the hierarchy keeps the array
 * @param positions the geometry's vertices at each moment; empty if it does not deform
 */
@SuppressWarnings("ArrayRecordComponent") // Not copied, since there may be millions.
public record Sweep(
    int placement, Geometry geometry, double[] toWorld, List<float[]> positions, boolean opaque) {
  public Sweep {
    int moments = toWorld.length / 12;
    if (moments < 2
        || toWorld.length % 12 != 0
        || (!positions.isEmpty() && positions.size() != moments)) {
      throw new IllegalArgumentException(
          "a sweep needs a whole transform for each of two or more moments");
    }
    for (float[] vertices : positions) {
      if (vertices.length != geometry.positions().length) {
        throw new IllegalArgumentException("a sweep must keep its number of vertices");
      }
    }
  }

  int moments() {
    return toWorld.length / 12;
  }

  double[] transform(int moment) {
    return Arrays.copyOfRange(toWorld, 12 * moment, 12 * moment + 12);
  }

  boolean suitsInstance() {
    return positions.isEmpty()
        && IntStream.range(0, moments())
            .allMatch(moment -> Transforms.suitsInstance(transform(moment)));
  }

  /** Writes x, y, z of a triangle's three corners in world space. */
  void corners(int moment, int triangle, float[] into) {
    float[] vertices = positions.isEmpty() ? geometry.positions() : positions.get(moment);
    for (int index = 0; index < 9; index++) {
      int from = 3 * geometry.indices()[3 * triangle + index / 3];
      int row = 12 * moment + 4 * (index % 3);
      into[index] =
          (float)
              (toWorld[row] * vertices[from]
                  + toWorld[row + 1] * vertices[from + 1]
                  + toWorld[row + 2] * vertices[from + 2]
                  + toWorld[row + 3]);
    }
  }
}
