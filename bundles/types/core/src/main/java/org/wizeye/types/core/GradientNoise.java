package org.wizeye.types.core;

import org.wizeye.api.Triple;

/**
 * Perlin's gradient noise from -1 to 1, with a quintic fade and a hash in place of a permutation.
 * Each seed gives another noise. Periods count cells, and 0 means none.
 */
final class GradientNoise {
  // Odd multipliers that spread each axis over the bits of a key.
  private static final int X = 0x8DA6B343;
  private static final int Y = 0xD8163841;
  private static final int Z = 0xCB1AB31F;
  private static final int W = 0x165667B1;

  /** The middles of a cube's twelve edges. */
  private static final double[] EDGES = {
    1, 1, 0, -1, 1, 0, 1, -1, 0, -1, -1, 0,
    1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, -1,
    0, 1, 1, 0, -1, 1, 0, 1, -1, 0, -1, -1
  };

  /** The most that those gradients can add up to within a cell. */
  private static final double SPACE_PEAK = 1.0364;

  /** The slope in time, which makes the noise change as fast as along any other axis. */
  private static final double TIME_SLOPE = Math.sqrt(2.0 / 3);

  private GradientNoise() {}

  /** Maps -1 to 1 onto 0 to 1. */
  static double unsigned(double noise) {
    return 0.5 + 0.5 * noise;
  }

  static double line(double x, int seed, int period) {
    double cell = Math.floor(x);
    double dx = x - cell;
    int key = key(seed);
    double left = hash(key + wrap(cell, period) * X) * 0x1p-30;
    double right = hash(key + wrap(cell + 1, period) * X) * 0x1p-30;
    return blend(left * dx, right * (dx - 1), fade(dx));
  }

  static double plane(double x, double y, int seed, int xPeriod, int yPeriod) {
    double cellX = Math.floor(x);
    double cellY = Math.floor(y);
    double dx = x - cellX;
    double dy = y - cellY;
    int x0 = wrap(cellX, xPeriod) * X;
    int x1 = wrap(cellX + 1, xPeriod) * X;
    int y0 = wrap(cellY, yPeriod) * Y + key(seed);
    int y1 = wrap(cellY + 1, yPeriod) * Y + key(seed);
    double u = fade(dx);
    return blend(
        blend(slope(x0 + y0, dx, dy, 0), slope(x1 + y0, dx - 1, dy, 0), u),
        blend(slope(x0 + y1, dx, dy - 1, 0), slope(x1 + y1, dx - 1, dy - 1, 0), u),
        fade(dy));
  }

  static double space(Triple p, int seed, int xPeriod, int yPeriod, int zPeriod) {
    return cube(p, 0, key(seed), xPeriod, yPeriod, zPeriod) * (1 / SPACE_PEAK);
  }

  static double spacetime(
      Triple p, double t, int seed, int xPeriod, int yPeriod, int zPeriod, int tPeriod) {
    double cell = Math.floor(t);
    double dt = t - cell;
    int before = key(seed) + wrap(cell, tPeriod) * W;
    int after = key(seed) + wrap(cell + 1, tPeriod) * W;
    double noise =
        blend(
            cube(p, dt * TIME_SLOPE, before, xPeriod, yPeriod, zPeriod),
            cube(p, (dt - 1) * TIME_SLOPE, after, xPeriod, yPeriod, zPeriod),
            fade(dt));
    return noise * (1 / (SPACE_PEAK + TIME_SLOPE / 2));
  }

  /** Blends the eight corners around a point; each adds or subtracts {@code rise} as well. */
  private static double cube(
      Triple p, double rise, int key, int xPeriod, int yPeriod, int zPeriod) {
    double cellX = Math.floor(p.x);
    double cellY = Math.floor(p.y);
    double cellZ = Math.floor(p.z);
    double dx = p.x - cellX;
    double dy = p.y - cellY;
    double dz = p.z - cellZ;
    int x0 = wrap(cellX, xPeriod) * X + key;
    int x1 = wrap(cellX + 1, xPeriod) * X + key;
    int y0 = wrap(cellY, yPeriod) * Y;
    int y1 = wrap(cellY + 1, yPeriod) * Y;
    int z0 = wrap(cellZ, zPeriod) * Z;
    int z1 = wrap(cellZ + 1, zPeriod) * Z;
    double v = fade(dy);
    return blend(
        blend(
            edge(x0, x1, y0 + z0, dx, dy, dz, rise),
            edge(x0, x1, y1 + z0, dx, dy - 1, dz, rise),
            v),
        blend(
            edge(x0, x1, y0 + z1, dx, dy, dz - 1, rise),
            edge(x0, x1, y1 + z1, dx, dy - 1, dz - 1, rise),
            v),
        fade(dz));
  }

  private static double edge(
      int x0, int x1, int key, double dx, double dy, double dz, double rise) {
    double left = slope(x0 + key, dx, dy, dz);
    double right = slope(x1 + key, dx - 1, dy, dz);
    if (rise != 0) {
      left += rise * (1 - (hash(x0 + key) & 2));
      right += rise * (1 - (hash(x1 + key) & 2));
    }
    return blend(left, right, fade(dx));
  }

  /** A corner's gradient times the offset from that corner. */
  private static double slope(int key, double dx, double dy, double dz) {
    int at = (((hash(key) >>> 8) * 12) >>> 24) * 3;
    return EDGES[at] * dx + EDGES[at + 1] * dy + EDGES[at + 2] * dz;
  }

  private static int key(int seed) {
    return hash(seed + 1);
  }

  private static int hash(int key) {
    int bits = (key ^ (key >>> 16)) * 0x7FEB352D;
    bits = (bits ^ (bits >>> 15)) * 0x846CA68B;
    return bits ^ (bits >>> 16);
  }

  private static int wrap(double cell, int period) {
    return period == 0 ? (int) (long) cell : Math.floorMod((long) cell, period);
  }

  private static double fade(double t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
  }

  private static double blend(double a, double b, double amount) {
    return a + (b - a) * amount;
  }
}
