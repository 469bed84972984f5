package org.wizeye.kernel.relief;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;

/**
 * One round of dicing. It halves each edge that is too long for any triangle that has it, in all of
 * them and at one new knot. So triangles always meet corner to corner, and no crack can open.
 */
final class Dicer {
  private static final int WHOLE = -1;

  private final Net net;
  private final Gauge gauge;
  private final Crew crew;

  /** By edge, the knot and the site at its middle; at first, the lowest edge that shares them. */
  private final int[] middleKnots;

  private final int[] middleSites;

  private Dicer(Net net, Gauge gauge, Crew crew) {
    this.net = net;
    this.gauge = gauge;
    this.crew = crew;
    middleKnots = new int[net.corners.length];
    middleSites = new int[net.corners.length];
  }

  /** Dices until no edge is too long; or gives up, if that takes more triangles than the most. */
  static Optional<Net> dice(Net whole, Gauge gauge, long most, Crew crew) {
    if (gauge.leastTriangles(whole) > most) {
      return Optional.empty();
    }
    Net net = whole;
    for (boolean[] marks = tooLong(net, gauge, 1, crew);
        marks != null;
        marks = tooLong(net, gauge, 1, crew)) {
      Dicer round = new Dicer(net, gauge, crew);
      if (net.triangles() + round.agree(marks) > most) {
        return Optional.empty();
      }
      net = round.split();
    }
    return Optional.of(net);
  }

  /** Marks the edges that are longer than some multiple of their limit; null if there are none. */
  static boolean @Nullable [] tooLong(Net net, Gauge gauge, double multiple, Crew crew) {
    boolean[] marks = new boolean[net.corners.length];
    crew.eachWith(
        marks.length,
        () -> {
          Triple scratch = new Triple();
          return edge -> marks[edge] = gauge.exceeds(net, edge, multiple, scratch);
        });
    for (boolean mark : marks) {
      if (mark) {
        return marks;
      }
    }
    return null;
  }

  /** Spreads the marks to all triangles at each edge. Returns how many triangles that will add. */
  private long agree(boolean[] marks) {
    Arrays.fill(middleKnots, WHOLE);
    Arrays.fill(middleSites, WHOLE);
    Stars stars = Stars.ofCorners(net);
    crew.eachWith(
        net.knotCount(),
        () -> {
          Spokes spokes = new Spokes(net, stars);
          return knot -> {
            spokes.load(knot, knot + 1);
            for (int start = 0; start < spokes.size(); start = spokes.endOfBundle(start)) {
              agree(spokes, start, spokes.endOfBundle(start), marks);
            }
          };
        });
    return IntStream.of(middleKnots).filter(middle -> middle != WHOLE).count();
  }

  private void agree(Spokes spokes, int start, int end, boolean[] marks) {
    boolean marked = false;
    for (int spoke = start; spoke < end; spoke++) {
      marked |= marks[spokes.edge(spoke)];
    }
    for (int spoke = start; marked && spoke < end; spoke++) {
      int alike = Math.max(start, spoke - Spokes.MOST_COMPARED);
      while (net.corners[spokes.nearCorner(alike)] != net.corners[spokes.nearCorner(spoke)]
          || net.corners[spokes.farCorner(alike)] != net.corners[spokes.farCorner(spoke)]) {
        alike++;
      }
      middleKnots[spokes.edge(spoke)] = spokes.edge(start);
      middleSites[spokes.edge(spoke)] = spokes.edge(alike);
    }
  }

  private Net split() {
    int knotCount = net.knotCount();
    int oldSites = net.sites.count();
    int newSites = 0;
    int[] edgeOfSite = new int[middleSites.length];
    int[] firstPieces = new int[net.triangles() + 1];
    int pieces = 0;
    for (int edge = 0; edge < middleKnots.length; edge++) {
      pieces += edge % 3 == 0 ? 1 : 0;
      if (middleKnots[edge] != WHOLE) {
        pieces++;
        middleKnots[edge] =
            middleKnots[edge] == edge ? knotCount++ : middleKnots[middleKnots[edge]];
        if (middleSites[edge] == edge) {
          edgeOfSite[newSites] = edge;
          middleSites[edge] = oldSites + newSites++;
        } else {
          middleSites[edge] = middleSites[middleSites[edge]];
        }
      }
      firstPieces[edge / 3 + 1] = pieces;
    }
    Net finer =
        new Net(
            net.patchwork,
            Arrays.copyOf(net.knots, 3 * knotCount),
            net.sites.grown(oldSites + newSites),
            new int[3 * pieces],
            new int[pieces]);
    crew.each(newSites, index -> placeMiddle(edgeOfSite[index], finer));
    crew.eachWith(
        net.triangles(),
        () -> {
          Triple scratch = new Triple();
          return triangle -> {
            int first = firstPieces[triangle];
            int end = firstPieces[triangle + 1];
            Arrays.fill(finer.faces, first, end, net.faces[triangle]);
            cut(triangle, end - first, first, finer, scratch);
          };
        });
    return finer;
  }

  /** Each site at a knot writes its position, and all write the same bits. */
  private void placeMiddle(int edge, Net finer) {
    int site = middleSites[edge];
    int face = net.faces[edge / 3];
    finer.sites.knots[site] = middleKnots[edge];
    finer.sites.faces[site] = face;
    for (int corner = 1; corner < 3; corner++) {
      double sum =
          net.sites.weightOn(net.corners[edge], face, corner)
              + net.sites.weightOn(net.corners[Net.next(edge)], face, corner);
      finer.sites.weights[2 * site + corner - 1] = (float) (sum / 2);
    }
    for (int axis = 0; axis < 3; axis++) {
      double sum =
          (double) net.knots[3 * net.knot(edge) + axis]
              + net.knots[3 * net.knot(Net.next(edge)) + axis];
      finer.knots[3 * middleKnots[edge] + axis] = (float) (sum / 2);
    }
  }

  private void cut(int triangle, int pieces, int at, Net finer, Triple scratch) {
    // Turned so that the halved edges come first.
    int edge = 3 * triangle;
    while ((pieces == 2 || pieces == 3)
        && (middleSites[edge] == WHOLE || middleSites[Net.previous(edge)] != WHOLE)) {
      edge++;
    }
    int a = net.corners[edge];
    int b = net.corners[Net.next(edge)];
    int c = net.corners[Net.previous(edge)];
    int ab = middleSites[edge];
    int bc = middleSites[Net.next(edge)];
    int ca = middleSites[Net.previous(edge)];
    switch (pieces) {
      case 1 -> put(finer, at, a, b, c);
      case 2 -> {
        put(finer, at, a, ab, c);
        put(finer, at + 1, ab, b, c);
      }
      case 3 -> {
        int[] knots = finer.sites.knots;
        boolean fromA =
            gauge.length(finer.knots, knots[a], knots[bc], scratch)
                < gauge.length(finer.knots, knots[ab], knots[c], scratch);
        put(finer, at, ab, b, bc);
        put(finer, at + 1, a, ab, fromA ? bc : c);
        put(finer, at + 2, fromA ? a : ab, bc, c);
      }
      default -> {
        put(finer, at, a, ab, ca);
        put(finer, at + 1, ab, b, bc);
        put(finer, at + 2, ca, bc, c);
        put(finer, at + 3, ab, bc, ca);
      }
    }
  }

  private static void put(Net net, int triangle, int first, int second, int third) {
    net.corners[3 * triangle] = first;
    net.corners[3 * triangle + 1] = second;
    net.corners[3 * triangle + 2] = third;
  }
}
