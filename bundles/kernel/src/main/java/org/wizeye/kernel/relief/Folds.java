package org.wizeye.kernel.relief;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wizeye.api.Interruption;
import org.wizeye.api.Triple;

/**
 * Keeps faces from folding through each other at a hard edge. Where the moved faces meet within
 * their old borders, as when a box shrinks, the edge has overtaken the knots near it. Those slide
 * on ahead of it, in a band twice as wide as it has moved.
 */
final class Folds {
  /** A knot lies ahead of the edge, and not along it, if its direction has this cosine or more. */
  private static final double AHEAD = 0.25;

  private final Net net;
  private final float[] offsets;
  private final float[] normals;
  private final float[] moved;
  private final BitSet pinned;
  private final Stars cornersOfSite;

  /** By site, one more than the site whose strip reached it last. */
  private final int[] reached;

  private int[] strip = new int[64];
  private final Triple direction = new Triple();
  private final Triple gap = new Triple();
  private final Triple scratch = new Triple();

  private Folds(Net net, float[] offsets, float[] normals, float[] moved, BitSet pinned) {
    this.net = net;
    this.offsets = offsets;
    this.normals = normals;
    this.moved = moved;
    this.pinned = pinned;
    cornersOfSite = new Stars(net.sites.count(), net.corners.length, corner -> net.corners[corner]);
    reached = new int[net.sites.count()];
  }

  /**
   * Changes the moved knots.
   *
   * @param sites those at each knot
   * @param offsets what each site asked for
   * @param normals of the sites
   */
  static void smoothOut(
      Net net, Gauge gauge, Stars sites, float[] offsets, float[] normals, float[] moved) {
    BitSet pinned = new BitSet();
    for (int site = 0; site < net.sites.count(); site++) {
      if (!gauge.displaces(net.sites.part(site))) {
        pinned.set(net.sites.knots[site]);
      }
    }
    int[] edges =
        IntStream.range(0, net.knotCount())
            .filter(
                knot -> sites.size(knot) > 1 && !pinned.get(knot) && isOnEdge(sites, knot, normals))
            .toArray();
    if (edges.length > 0) {
      float[] met = moved.clone();
      Folds folds = new Folds(net, offsets, normals, moved, pinned);
      for (int knot : edges) {
        Interruption.poll();
        for (int index = 0; index < sites.size(knot); index++) {
          folds.clearAhead(sites.member(knot, index), met);
        }
      }
    }
  }

  /** Whether just two normals meet at a knot. A corner is looked after by its edges. */
  private static boolean isOnEdge(Stars sites, int knot, float[] normals) {
    Triple first = Floats.get(normals, sites.member(knot, 0), new Triple());
    Triple second = new Triple();
    Triple normal = new Triple();
    for (int index = 1; index < sites.size(knot); index++) {
      Floats.get(normals, sites.member(knot, index), normal);
      if (normal.dot(first) < MovedMeshes.ALIKE && normal.dot(second) < MovedMeshes.ALIKE) {
        if (!second.isZero()) {
          return false;
        }
        second.set(normal);
      }
    }
    return !second.isZero();
  }

  /** How far a site's knot has gone beyond where the site asked to be. */
  private Triple excess(int site, float[] places, Triple result) {
    int knot = net.sites.knots[site];
    Floats.get(places, knot, result).addScaled(Floats.get(net.knots, knot, scratch), -1);
    return result.addScaled(Floats.get(offsets, site, scratch), -1);
  }

  /** Walks a strip of the face, one edge wide to each side, the way that the edge has gone. */
  private void clearAhead(int start, float[] met) {
    excess(start, met, direction);
    Floats.get(normals, start, gap);
    double distance = direction.addScaled(gap, -direction.dot(gap)).length();
    direction.normalize();
    int origin = net.sites.knots[start];
    double width = 0;
    strip[0] = start;
    reached[start] = start + 1;
    int size = 1;
    for (int done = 0; done < size; done++) {
      for (int index = 0; index < 2 * cornersOfSite.size(strip[done]); index++) {
        int corner = cornersOfSite.member(strip[done], index / 2);
        int site = net.corners[index % 2 == 0 ? Net.next(corner) : Net.previous(corner)];
        double away = Floats.between(net.knots, origin, net.sites.knots[site], gap).length();
        double ahead = gap.dot(direction);
        width = done == 0 ? Math.max(width, away) : width;
        if (reached[site] != start + 1
            && ahead > AHEAD * away
            && ahead < 2 * distance
            && away * away - ahead * ahead <= width * width) {
          reached[site] = start + 1;
          strip = size == strip.length ? Arrays.copyOf(strip, 2 * size) : strip;
          strip[size++] = site;
          slide(site, distance - ahead / 2);
        }
      }
    }
  }

  private void slide(int site, double least) {
    int knot = net.sites.knots[site];
    double lack = least - excess(site, moved, gap).dot(direction);
    if (lack > 0 && !pinned.get(knot)) {
      Floats.set(moved, knot, Floats.get(moved, knot, gap).addScaled(direction, lack));
    }
  }
}
