package org.wizeye.kernel.subdivision;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.kernel.relief.Weld;
import org.wizeye.scene.Mesh;

/** Makes the coarsest cages of an object, across all its parts, so that they do not come apart. */
final class Cages {
  /** Keeps rounding from making creases on a plane when the angle is 0. */
  private static final double SLACK = 1e-6;

  private final List<Mesh> meshes;

  /** By corner: its vertex, counted through all the meshes. */
  private final int[] vertices;

  private final int vertexCount;
  private final Scheme scheme;
  final Cage positions;

  Cages(List<Mesh> meshes, Scheme scheme) {
    this.meshes = meshes;
    this.scheme = scheme;
    vertices = new int[3 * meshes.stream().mapToInt(Mesh::triangles).sum()];
    int corner = 0;
    int before = 0;
    for (Mesh mesh : meshes) {
      for (int vertex : mesh.indices()) {
        vertices[corner++] = before + vertex;
      }
      before += mesh.positions().length / 3;
    }
    vertexCount = before;
    Weld weld = new Weld(gather(Mesh::positions, 3));
    int[] corners = Arrays.stream(vertices).map(vertex -> weld.knotOfPoint[vertex]).toArray();
    positions =
        new Cage(
            corners, weld.knots.length / 3, 3, weld.knots, new float[corners.length], new BitSet());
    if (scheme.creases()) {
      markCreases();
    }
    pinCorners();
  }

  /** An attribute of all the meshes in one array; zeros for a mesh that lacks it. */
  private float[] gather(Function<Mesh, float @Nullable []> attribute, int width) {
    float[] all = new float[width * vertexCount];
    int at = 0;
    for (Mesh mesh : meshes) {
      float[] own = attribute.apply(mesh);
      if (own != null) {
        System.arraycopy(own, 0, all, at, own.length);
      }
      at += width * (mesh.positions().length / 3);
    }
    return all;
  }

  private static boolean differ(Triple one, Triple other, double degrees) {
    return one.dot(other)
        < (StrictMath.cos(Math.toRadians(degrees)) - SLACK) * one.length() * other.length();
  }

  private void markCreases() {
    Edges edges = positions.edges();
    Triple one = new Triple();
    Triple other = new Triple();
    Triple side = new Triple();
    Triple otherSide = new Triple();
    for (int edge = 0; edge < edges.count; edge++) {
      int first = edges.first[edge];
      int second = edges.second[edge];
      if (edges.faces[edge] == 2
          && differ(
              positions.normal(first, one, side, otherSide),
              positions.normal(second, other, side, otherSide),
              scheme.creaseAngle())) {
        positions.sharpness[first] = (float) scheme.sharpness();
        positions.sharpness[second] = (float) scheme.sharpness();
      }
    }
  }

  private void pinCorners() {
    Edges edges = positions.edges();
    Map<Integer, Triple> arrivals = new HashMap<>();
    for (int edge = 0; edge < edges.count; edge++) {
      if (edges.faces[edge] > 0 && positions.sharpness(edge) > 0) {
        int from = edges.first[edge];
        int to = Edges.next(from);
        Triple along =
            positions.point(to, new Triple()).addScaled(positions.point(from, new Triple()), -1);
        Triple back = new Triple().setScaled(along, -1);
        pinIfTurning(positions.corners[from], arrivals.put(positions.corners[from], back), along);
        pinIfTurning(positions.corners[to], arrivals.put(positions.corners[to], along), back);
      }
    }
  }

  private void pinIfTurning(int knot, @Nullable Triple arriving, Triple leaving) {
    if (arriving != null && differ(arriving, leaving, scheme.cornerAngle())) {
      positions.pinned.set(knot);
    }
  }

  /**
   * The cage whose knots become the vertices. A crease needs a normal for each side, so with
   * creases no two of the model's triangles share any. The result's indices then do not depend on
   * where the creases are, which motion blur needs of a mesh that bends.
   */
  Cage vertices() {
    int[] corners = scheme.creases() ? IntStream.range(0, vertices.length).toArray() : vertices;
    return new Cage(
        corners,
        scheme.creases() ? corners.length : vertexCount,
        0,
        new float[0],
        positions.sharpness,
        new BitSet());
  }

  /** A place on the object, with an attribute's values there. */
  private record Site(int knot, FloatBuffer values) {}

  /** An attribute is smoothed as the positions are, but stays as it is along its seams. */
  Cage attribute(Function<Mesh, float @Nullable []> attribute, int width) {
    float[] given = gather(attribute, width);
    float[] values = new float[given.length];
    Map<Site, Integer> knots = new HashMap<>();
    int[] corners = new int[vertices.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int at = width * vertices[corner];
      Site site = new Site(positions.corners[corner], FloatBuffer.wrap(given, at, width));
      Integer known = knots.putIfAbsent(site, knots.size());
      corners[corner] = known == null ? knots.size() - 1 : known;
      System.arraycopy(given, at, values, width * corners[corner], width);
    }
    Cage cage = new Cage(corners, knots.size(), width, values, positions.sharpness, new BitSet());
    for (int corner = 0; corner < corners.length; corner++) {
      if (cage.edges().bordersAt(corner) && !positions.edges().bordersAt(corner)) {
        cage.pinned.set(corners[corner]);
        cage.pinned.set(corners[Edges.next(corner)]);
      } else if (positions.pinned.get(positions.corners[corner])) {
        cage.pinned.set(corners[corner]);
      }
    }
    return cage;
  }
}
