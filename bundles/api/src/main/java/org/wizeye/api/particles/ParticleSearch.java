package org.wizeye.api.particles;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;

/**
 * Visits the particles within a distance of a point, in an order that depends on the array alone.
 * It is for one thread, and allocates nothing once the array has its index. A search that has
 * started does not see later changes.
 */
public final class ParticleSearch {
  /** Three numbers for each level of the deepest tree. */
  final int[] work = new int[3 * Integer.SIZE];

  int pending;
  final double[] centre = new double[3];

  /** A little more than the radius, so that rounding in an index loses nothing on the rim. */
  double reach;

  private final Triple offset = new Triple();
  private @Nullable SpatialIndex index;
  private double squaredRadius;
  private int entry;
  private int end;
  private int particle;

  public ParticleSearch() {}

  /** Starts on a parameter that is a triple or, with z at 0, a tpos. The rim is within. */
  public void start(
      ParticleArray array, int parameter, double x, double y, double z, double radius) {
    SpatialIndex started = array.index(parameter);
    centre[0] = x;
    centre[1] = y;
    centre[2] = z;
    reach = radius * (1 + 1e-12);
    squaredRadius = radius * radius;
    scan(0, 0);
    started.start(this);
    index = radius >= 0 && Double.isFinite(x + y + z) ? started : null;
  }

  void scan(int from, int to) {
    entry = from;
    end = to;
  }

  /** Goes to the next particle, and returns whether there is one. */
  public boolean next() {
    SpatialIndex searched = index;
    while (searched != null && (entry < end || searched.nextRun(this))) {
      double[] places = searched.places;
      while (entry < end) {
        int at = 3 * entry++;
        offset.set(places[at] - centre[0], places[at + 1] - centre[1], places[at + 2] - centre[2]);
        if (offset.dot(offset) <= squaredRadius) {
          particle = searched.particles[entry - 1];
          return true;
        }
      }
    }
    return false;
  }

  /** The particle's number in its array. */
  public int particle() {
    return particle;
  }

  /** From the centre to the particle. Read it only. */
  public Triple offset() {
    return offset;
  }
}
