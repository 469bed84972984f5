package org.wizeye.kernel.relief;

import java.util.Arrays;
import java.util.function.Supplier;
import org.wizeye.api.Triple;

/**
 * Groups the corners about each knot into fans, whose triangles are joined by smooth edges. A fan
 * has one normal.
 */
final class Fans {
  /** Whether the edge that two corners at one knot share is smooth there. */
  interface Smoothness {
    boolean joins(int corner, int other);
  }

  /** Adds what a corner gives to its fan's normal. */
  interface Share {
    void add(int corner, Triple sum);
  }

  private final Net net;
  private final Crew crew;
  private final Stars stars;
  private final int[] fanOfCorner;
  private final int count;

  /** Takes a maker of each thread's test. */
  Fans(Net net, Crew crew, Supplier<Smoothness> tests) {
    this.net = net;
    this.crew = crew;
    stars = Stars.ofCorners(net);
    // At first each corner points to a lower one of its fan, or to itself.
    fanOfCorner = new int[net.corners.length];
    Arrays.setAll(fanOfCorner, corner -> corner);
    crew.eachWith(
        net.knotCount(),
        () -> {
          Spokes spokes = new Spokes(net, stars);
          Smoothness test = tests.get();
          return knot -> join(knot, spokes, test);
        });
    int fans = 0;
    for (int corner = 0; corner < fanOfCorner.length; corner++) {
      int lower = fanOfCorner[corner];
      fanOfCorner[corner] = lower == corner ? fans++ : fanOfCorner[lower];
    }
    count = fans;
  }

  private void join(int knot, Spokes spokes, Smoothness test) {
    spokes.load(knot, 0);
    int start = 0;
    while (start < spokes.size()) {
      int end = spokes.endOfBundle(start);
      for (int spoke = start + 1; spoke < end; spoke++) {
        for (int other = Math.max(start, spoke - Spokes.MOST_COMPARED); other < spoke; other++) {
          int first = lowest(spokes.nearCorner(spoke));
          int second = lowest(spokes.nearCorner(other));
          if (first != second && test.joins(spokes.nearCorner(spoke), spokes.nearCorner(other))) {
            fanOfCorner[Math.max(first, second)] = Math.min(first, second);
          }
        }
      }
      start = end;
    }
  }

  private int lowest(int corner) {
    int at = corner;
    while (fanOfCorner[at] != at) {
      fanOfCorner[at] = fanOfCorner[fanOfCorner[at]];
      at = fanOfCorner[at];
    }
    return at;
  }

  int of(int corner) {
    return fanOfCorner[corner];
  }

  /** The unit normal of each fan; zero where its triangles have no area. */
  float[] normals(Supplier<Share> shares) {
    float[] normals = new float[3 * count];
    crew.eachWith(
        net.knotCount(),
        () -> {
          Share share = shares.get();
          Triple sum = new Triple();
          return knot -> {
            for (int index = 0; index < stars.size(knot); index++) {
              int fan = of(stars.member(knot, index));
              if (Floats.get(normals, fan, sum).isZero()) {
                for (int later = index; later < stars.size(knot); later++) {
                  if (of(stars.member(knot, later)) == fan) {
                    share.add(stars.member(knot, later), sum);
                  }
                }
                Floats.set(normals, fan, sum.normalize());
              }
            }
          };
        });
    return normals;
  }
}
