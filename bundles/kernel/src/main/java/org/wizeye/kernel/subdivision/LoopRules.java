package org.wizeye.kernel.subdivision;

/** Loop's weights, with Hoppe's rules for creases and DeRose's blend for half-sharp ones. */
final class LoopRules {
  private final Cage cage;
  private final Edges edges;
  private final float[] values;
  private final int width;

  /** By knot: its edges, the sharp ones among them, and the sum of their sharpness. */
  private final int[] valences;

  private final int[] creases;
  private final double[] sharpness;

  /** By knot and component: the sum of its neighbours, and of those along sharp edges. */
  private final double[] around;

  private final double[] alongCreases;

  private LoopRules(Cage cage) {
    this.cage = cage;
    edges = cage.edges();
    values = cage.values;
    width = cage.width;
    valences = new int[cage.knots];
    creases = new int[cage.knots];
    sharpness = new double[cage.knots];
    around = new double[width * cage.knots];
    alongCreases = new double[width * cage.knots];
  }

  /** Sets the next level's values: for each knot, and then for each edge. */
  static void apply(Cage cage, float[] result) {
    LoopRules rules = new LoopRules(cage);
    for (int edge = 0; edge < rules.edges.count; edge++) {
      rules.split(edge, result);
    }
    for (int knot = 0; knot < cage.knots; knot++) {
      rules.relax(knot, result);
    }
  }

  private void split(int edge, float[] result) {
    int corner = edges.first[edge];
    int from = cage.corners[corner];
    int to = cage.corners[Edges.next(corner)];
    int left = cage.corners[Edges.previous(corner)];
    int right = cage.corners[Edges.previous(edges.second[edge])];
    double sharp = cage.sharpness(edge);
    double wings = (1 - Math.min(sharp, 1)) / 8;
    for (int part = 0; part < width; part++) {
      result[width * (cage.knots + edge) + part] =
          (float)
              ((0.5 - wings) * ((double) values[width * from + part] + values[width * to + part])
                  + wings * ((double) values[width * left + part] + values[width * right + part]));
    }
    if (edges.faces[edge] > 0) {
      meet(from, to, sharp);
      meet(to, from, sharp);
    }
  }

  private void meet(int knot, int neighbour, double sharp) {
    valences[knot]++;
    creases[knot] += sharp > 0 ? 1 : 0;
    sharpness[knot] += sharp;
    for (int part = 0; part < width; part++) {
      around[width * knot + part] += values[width * neighbour + part];
      alongCreases[width * knot + part] += sharp > 0 ? values[width * neighbour + part] : 0;
    }
  }

  private void relax(int knot, float[] result) {
    int valence = valences[knot];
    if (valence == 0) {
      System.arraycopy(values, width * knot, result, width * knot, width);
      return;
    }
    double root = 0.375 + StrictMath.cos(2 * Math.PI / valence) / 4;
    double pull = 0.625 - root * root;
    double blend = creases[knot] < 2 ? 0 : Math.min(1, sharpness[knot] / creases[knot]);
    boolean corner = creases[knot] > 2 || cage.pinned.get(knot);
    for (int at = width * knot; at < width * (knot + 1); at++) {
      double smooth = (1 - pull) * values[at] + pull * around[at] / valence;
      double sharp = corner ? values[at] : 0.75 * values[at] + alongCreases[at] / 8;
      result[at] = (float) ((1 - blend) * smooth + blend * sharp);
    }
  }
}
