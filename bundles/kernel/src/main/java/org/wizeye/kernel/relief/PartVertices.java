package org.wizeye.kernel.relief;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.MeshOrigin;

/** The vertices that one part of a net needs as a mesh: one for each site and fan that meet. */
final class PartVertices {
  /** A site in more fans than this may get a vertex twice, which only costs memory. */
  private static final int MOST_SEARCHED = 16;

  final int firstTriangle;
  final int[] indices;

  private final Net net;
  private final Crew crew;
  private final Mesh source;

  /** A corner that has each vertex. */
  private final int[] corners;

  /**
   * Numbers the vertices.
   *
   * @param newest scratch by site that starts as zeros, and serves all parts
   */
  PartVertices(Net net, int part, IntUnaryOperator fanOfCorner, int[] newest, Crew crew) {
    this.net = net;
    this.crew = crew;
    source = net.patchwork.meshes().get(part);
    firstTriangle = firstTriangle(part);
    indices = new int[3 * (firstTriangle(part + 1) - firstTriangle)];
    // Vertices count from 1 here, and each leads to the one before it at its site.
    int[] found = new int[64];
    int[] earlier = new int[64];
    int count = 0;
    for (int index = 0; index < indices.length; index++) {
      int corner = 3 * firstTriangle + index;
      int fan = fanOfCorner.applyAsInt(corner);
      int vertex = newest[net.corners[corner]];
      for (int tried = 1; vertex > 0 && fanOfCorner.applyAsInt(found[vertex]) != fan; tried++) {
        vertex = tried < MOST_SEARCHED ? earlier[vertex] : 0;
      }
      if (vertex == 0) {
        vertex = ++count;
        if (vertex == found.length) {
          found = Arrays.copyOf(found, 2 * vertex);
          earlier = Arrays.copyOf(earlier, 2 * vertex);
        }
        found[vertex] = corner;
        earlier[vertex] = newest[net.corners[corner]];
        newest[net.corners[corner]] = vertex;
      }
      indices[index] = vertex - 1;
    }
    corners = Arrays.copyOfRange(found, 1, count + 1);
  }

  private int firstTriangle(int part) {
    int low = 0;
    int high = net.triangles();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (net.part(middle) < part) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** For each vertex, the triple at the entry that one of its corners leads to. */
  float[] gather(float[] triples, IntUnaryOperator entryOfCorner) {
    float[] result = new float[3 * corners.length];
    for (int vertex = 0; vertex < corners.length; vertex++) {
      System.arraycopy(
          triples, 3 * entryOfCorner.applyAsInt(corners[vertex]), result, 3 * vertex, 3);
    }
    return result;
  }

  /** An attribute of the part's mesh, which has so many components, at each vertex. */
  float[] carry(float[] values, int components) {
    float[] result = new float[components * corners.length];
    crew.each(
        corners.length,
        vertex ->
            net.sites.interpolate(
                net.corners[corners[vertex]], values, components, result, vertex));
    return result;
  }

  float @Nullable [] carryIfAny(float @Nullable [] values, int components) {
    return values == null ? null : carry(values, components);
  }

  /** The mesh, with all other attributes carried over. */
  Mesh mesh(float[] positions, float @Nullable [] normals, @Nullable MeshOrigin origin) {
    return new Mesh(
        positions,
        indices,
        normals,
        carryIfAny(source.tangents(), 4),
        carryIfAny(source.colours(), 4),
        source.textureCoordinates().stream().map(channel -> carry(channel, 2)).toList(),
        origin);
  }
}
