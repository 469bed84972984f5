package org.wizeye.trace;

import java.util.SplittableRandom;

/** Geometry, transforms and rays for the tests and the benchmark. */
final class Shapes {
  private Shapes() {}

  static Placement inPlace(Geometry geometry) {
    return new Placement(geometry, moved(0, 0, 0), true);
  }

  static double[] moved(double x, double y, double z) {
    return new double[] {1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z};
  }

  /** A random rotation after a scale along each axis, and then a move. */
  static double[] turned(SplittableRandom random, double[] scale, double[] move) {
    double[] axis = direction(random);
    double[] matrix = new double[12];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        double halfTurn = 2 * axis[row] * axis[column] - (row == column ? 1 : 0);
        matrix[4 * row + column] = halfTurn * scale[column];
      }
      matrix[4 * row + 3] = move[row];
    }
    return matrix;
  }

  static double[] point(SplittableRandom random, double reach) {
    return new double[] {
      random.nextDouble(-reach, reach),
      random.nextDouble(-reach, reach),
      random.nextDouble(-reach, reach)
    };
  }

  static double[] direction(SplittableRandom random) {
    return unit(new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()});
  }

  /** Loose triangles in the cube from -1 to 1, a few of them large. */
  static Geometry soup(SplittableRandom random, int triangles) {
    float[] positions = new float[9 * triangles];
    int[] indices = new int[3 * triangles];
    for (int triangle = 0; triangle < triangles; triangle++) {
      double[] centre = point(random, 1);
      double size = random.nextInt(100) == 0 ? 1 : 0.1;
      for (int i = 0; i < 9; i++) {
        positions[9 * triangle + i] = (float) (centre[i % 3] + random.nextDouble(-size, size));
        indices[3 * triangle + i / 3] = 3 * triangle + i / 3;
      }
    }
    return new Geometry(positions, indices);
  }

  /** The square from -1 to 1 in x and y. */
  static Geometry square() {
    return new Geometry(
        new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});
  }

  /** The closed cube from -1 to 1, with each face cut into a grid. */
  static Geometry cube(int cuts) {
    int side = cuts + 1;
    float[] positions = new float[18 * side * side];
    int[] indices = new int[36 * cuts * cuts];
    int next = 0;
    for (int vertex = 0; vertex < 6 * side * side; vertex++) {
      int face = vertex / (side * side);
      int row = vertex / side % side;
      int column = vertex % side;
      positions[3 * vertex + face % 3] = face < 3 ? -1 : 1;
      positions[3 * vertex + (face + 1) % 3] = 2f * row / cuts - 1;
      positions[3 * vertex + (face + 2) % 3] = 2f * column / cuts - 1;
      if (row < cuts && column < cuts) {
        for (int step : new int[] {0, 1, side, side, 1, side + 1}) {
          indices[next++] = vertex + step;
        }
      }
    }
    return new Geometry(positions, indices);
  }

  /** A closed ball of 12 cuts squared triangles, with radius 1 give or take the ripple. */
  static Geometry ball(int cuts, double ripple) {
    Geometry cube = cube(cuts);
    float[] positions = cube.positions().clone();
    for (int at = 0; at < positions.length; at += 3) {
      double[] p = unit(new double[] {positions[at], positions[at + 1], positions[at + 2]});
      double radius = 1 + ripple * Math.sin(7 * p[0]) * Math.sin(8 * p[1]) * Math.sin(9 * p[2]);
      for (int axis = 0; axis < 3; axis++) {
        positions[at + axis] = (float) (radius * p[axis]);
      }
    }
    return new Geometry(positions, cube.indices());
  }

  /** A triangle's corner in world space, not rounded. */
  static double[] corner(Placement placement, int triangle, int corner) {
    float[] positions = placement.geometry().positions();
    int at = 3 * placement.geometry().indices()[3 * triangle + corner];
    return apply(
        placement.toWorld(), new double[] {positions[at], positions[at + 1], positions[at + 2]});
  }

  /** The point of a triangle with the given weights of its second and third corner. */
  static double[] on(Placement placement, int triangle, double u, double v) {
    double[] a = corner(placement, triangle, 0);
    double[] ab = minus(corner(placement, triangle, 1), a);
    return along(along(a, ab, u), minus(corner(placement, triangle, 2), a), v);
  }

  static double[] apply(double[] matrix, double[] point) {
    double[] result = {matrix[3], matrix[7], matrix[11]};
    for (int i = 0; i < 9; i++) {
      result[i / 3] += matrix[4 * (i / 3) + i % 3] * point[i % 3];
    }
    return result;
  }

  static void aim(RayQuery query, double[] from, double[] to) {
    query.aim(
        (float) from[0],
        (float) from[1],
        (float) from[2],
        (float) to[0],
        (float) to[1],
        (float) to[2]);
  }

  static double[] rounded(double[] a) {
    return new double[] {(float) a[0], (float) a[1], (float) a[2]};
  }

  static double[] along(double[] a, double[] b, double t) {
    return new double[] {a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]};
  }

  static double[] minus(double[] a, double[] b) {
    return along(a, b, -1);
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double[] unit(double[] a) {
    return along(new double[3], a, 1 / length(a));
  }
}
