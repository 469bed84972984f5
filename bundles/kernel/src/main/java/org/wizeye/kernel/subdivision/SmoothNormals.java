package org.wizeye.kernel.subdivision;

import java.util.stream.IntStream;
import org.wizeye.api.Triple;

/**
 * The normals of a subdivided object. They agree across seams and parts, but not across creases.
 */
final class SmoothNormals {
  /** By vertex: another that has the same normal, or itself. */
  private final int[] leaders;

  private SmoothNormals(int vertices) {
    leaders = IntStream.range(0, vertices).toArray();
  }

  /** Returns the cage of the vertices, with a normal at each. */
  static Cage of(Cage positions, Cage vertices) {
    SmoothNormals groups = new SmoothNormals(vertices.knots);
    groups.join(positions, vertices.corners);
    return new Cage(
        vertices.corners,
        vertices.knots,
        3,
        groups.average(positions, vertices.corners),
        vertices.sharpness,
        vertices.pinned);
  }

  private int leader(int vertex) {
    int at = vertex;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  private void join(Cage positions, int[] vertices) {
    Edges edges = positions.edges();
    for (int edge = 0; edge < edges.count; edge++) {
      int one = edges.first[edge];
      int other = edges.second[edge];
      // Faces that are wound against each other have opposite normals, which must not mix.
      if (positions.sharpness(edge) == 0 && positions.corners[one] != positions.corners[other]) {
        join(vertices[one], vertices[Edges.next(other)]);
        join(vertices[Edges.next(one)], vertices[other]);
      }
    }
  }

  private void join(int one, int other) {
    int leader = leader(other);
    leaders[leader(one)] = leader;
  }

  private float[] average(Cage positions, int[] vertices) {
    double[] sums = new double[3 * leaders.length];
    Triple normal = new Triple();
    Triple side = new Triple();
    Triple otherSide = new Triple();
    for (int corner = 0; corner < vertices.length; corner++) {
      positions.normal(corner, normal, side, otherSide);
      int at = 3 * leader(vertices[corner]);
      sums[at] += normal.x;
      sums[at + 1] += normal.y;
      sums[at + 2] += normal.z;
    }
    float[] normals = new float[sums.length];
    for (int vertex = 0; vertex < leaders.length; vertex++) {
      int at = 3 * leader(vertex);
      if (normal.set(sums[at], sums[at + 1], sums[at + 2]).isZero()) {
        normal.y = 1; // Only triangles without area have this vertex.
      }
      normal.normalize();
      normals[3 * vertex] = (float) normal.x;
      normals[3 * vertex + 1] = (float) normal.y;
      normals[3 * vertex + 2] = (float) normal.z;
    }
    return normals;
  }
}
