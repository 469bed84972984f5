package org.wizeye.api.particles;

import java.util.stream.IntStream;

/** The places of some particles, in an order that keeps neighbours together. It never changes. */
abstract sealed class SpatialIndex permits PointGrid, PointTree {
  /** By entry. A particle whose place is not finite has none. */
  final int[] particles;

  /** By entry: x, y and z. */
  final double[] places;

  SpatialIndex(Column column, int count) {
    particles =
        IntStream.range(0, count)
            .filter(one ->
                Double.isFinite(column.get(one, 0) + column.get(one, 1) + depth(column, one)))
            .toArray();
    places = new double[3 * particles.length];
    fill(column);
  }

  private static double depth(Column column, int particle) {
    return column.width == 3 ? column.get(particle, 2) : 0;
  }

  /** Makes the places follow the order of the particles. */
  final void fill(Column column) {
    for (int entry = 0; entry < particles.length; entry++) {
      places[3 * entry] = column.get(particles[entry], 0);
      places[3 * entry + 1] = column.get(particles[entry], 1);
      places[3 * entry + 2] = depth(column, particles[entry]);
    }
  }

  abstract void start(ParticleSearch search);

  /** Gives a search the next run of entries that may lie within its reach, if there is one. */
  abstract boolean nextRun(ParticleSearch search);
}
