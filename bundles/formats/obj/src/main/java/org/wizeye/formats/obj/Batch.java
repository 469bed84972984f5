package org.wizeye.formats.obj;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.importing.Normals;

/** The faces of one object that share a material and a source of normals: one mesh to be. */
final class Batch {
  /** Vertices at one position that are compared before a new one is made; a twin does no harm. */
  private static final int LONGEST_SEARCH = 16;

  private final Vertices vertices;
  private final @Nullable Tuples normals;

  /** Four numbers for each vertex: v, vt, vn, and the vertex before it at the same position. */
  private final Ints corners = new Ints();

  private final Ints indices = new Ints();
  private boolean textured;

  /** Starts a batch, whose faces' normals are in this list; with no list it is flat. */
  Batch(Vertices vertices, @Nullable Tuples normals) {
    this.vertices = vertices;
    this.normals = normals;
  }

  /**
   * Adds the next corner of a triangle.
   *
   * @param newest for each position, the last vertex that any batch made of it
   */
  void add(Face face, int corner, int[] newest) {
    int position = face.positions.values[corner];
    int coordinate = face.coordinates.values[corner];
    int normal = normals == null ? Face.NONE : face.normals.values[corner];
    int count = corners.size / 4;
    int[] known = corners.values;
    int last = newest[position];
    // Another batch's number may stand there, but then it leads to no vertex at this position.
    int first = last < count && known[4 * last] == position ? last : Face.NONE;
    int vertex = first;
    for (int step = 0; step < LONGEST_SEARCH && vertex != Face.NONE; step++) {
      if (known[4 * vertex + 1] == coordinate && known[4 * vertex + 2] == normal) {
        indices.add(vertex);
        return;
      }
      vertex = known[4 * vertex + 3];
    }
    corners.add(position);
    corners.add(coordinate);
    corners.add(normal);
    corners.add(first);
    indices.add(count);
    newest[position] = count;
    textured |= coordinate != Face.NONE;
  }

  Mesh mesh() {
    int count = corners.size / 4;
    int[] triangles = indices.toArray();
    float[] positions = gather(vertices.positions, 0);
    float[] directions = normals == null ? null : gather(normals, 2);
    if (directions != null) {
      Normals.mend(directions, positions, triangles);
    }
    float[] colours = null;
    if (vertices.hasColours()
        && IntStream.range(0, count).anyMatch(i -> vertices.hasColour(corners.values[4 * i]))) {
      colours = new float[4 * count];
      for (int vertex = 0; vertex < count; vertex++) {
        vertices.copyColour(corners.values[4 * vertex], colours, vertex);
      }
    }
    List<float[]> channels = textured ? List.of(gather(vertices.coordinates, 1)) : List.of();
    return new Mesh(positions, triangles, directions, null, colours, channels);
  }

  private float[] gather(Tuples list, int column) {
    int count = corners.size / 4;
    float[] gathered = new float[list.width * count];
    for (int vertex = 0; vertex < count; vertex++) {
      int tuple = corners.values[4 * vertex + column];
      if (tuple != Face.NONE) {
        list.copy(tuple, gathered, vertex);
      }
    }
    return gathered;
  }
}
