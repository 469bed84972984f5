package org.wizeye.kernel.particles;

import java.util.List;
import java.util.stream.IntStream;
import org.wizeye.scene.Mesh;

/** The shape of an item. */
final class Ball {
  private static final int RINGS = 8;
  private static final int SIDES = 12;

  /** Of radius 1, with smooth normals. */
  static final Mesh MESH = mesh();

  private Ball() {}

  private static Mesh mesh() {
    float[] positions = new float[3 * (RINGS + 1) * (SIDES + 1)];
    float[] coordinates = new float[2 * (RINGS + 1) * (SIDES + 1)];
    IntStream.Builder indices = IntStream.builder();
    for (int ring = 0, here = 0; ring <= RINGS; ring++) {
      double radius = ring == RINGS ? 0 : StrictMath.sin(Math.PI * ring / RINGS);
      for (int side = 0; side <= SIDES; side++, here++) {
        double angle = Math.TAU * (side % SIDES) / SIDES;
        positions[3 * here] = (float) (radius * StrictMath.sin(angle));
        positions[3 * here + 1] = (float) StrictMath.cos(Math.PI * ring / RINGS);
        positions[3 * here + 2] = (float) (radius * StrictMath.cos(angle));
        coordinates[2 * here] = (float) side / SIDES;
        coordinates[2 * here + 1] = (float) ring / RINGS;
        if (side < SIDES && ring > 0 && ring < RINGS) {
          indices.add(here).add(here + SIDES + 1).add(here + 1);
          indices.add(here).add(here + 1).add(here - SIDES);
        }
      }
    }
    return new Mesh(
        positions, indices.build().toArray(), positions, null, null, List.of(coordinates));
  }
}
