package org.wizeye.kernel.subdivision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Mesh;

/** Subdivides the meshes of one object. */
final class Subdivider {
  /** Keeps every array's length within an int. */
  private static final long MOST_TRIANGLES = 1 << 26;

  private final int levels;
  private final Cage positions;
  private final Cage normals;
  private final List<Cage> coordinates = new ArrayList<>();
  private final @Nullable Cage colours;

  private Subdivider(List<Mesh> meshes, Scheme scheme) {
    levels = scheme.levels();
    Cages cages = new Cages(meshes, scheme);
    positions = refine(cages.positions, levels);
    normals = SmoothNormals.of(positions, refine(cages.vertices(), levels));
    int channels =
        meshes.stream().mapToInt(mesh -> mesh.textureCoordinates().size()).max().orElse(0);
    for (int index = 0; index < channels; index++) {
      int channel = index;
      coordinates.add(
          refine(
              cages.attribute(
                  mesh ->
                      channel < mesh.textureCoordinates().size()
                          ? mesh.textureCoordinates().get(channel)
                          : null,
                  2),
              levels));
    }
    colours =
        meshes.stream().anyMatch(mesh -> mesh.colours() != null)
            ? refine(cages.attribute(Mesh::colours, 4), levels)
            : null;
  }

  /** Returns a mesh for each one that it is given. */
  static List<Mesh> subdivide(List<Mesh> meshes, Scheme scheme) {
    long triangles = meshes.stream().mapToLong(Mesh::triangles).sum() << (2 * scheme.levels());
    if (triangles > MOST_TRIANGLES) {
      throw new WizEyeException(
          scheme.levels()
              + " levels of subdivision would make "
              + triangles
              + " triangles, and the limit is "
              + MOST_TRIANGLES);
    }
    if (triangles == 0) {
      return meshes;
    }
    Subdivider subdivider = new Subdivider(meshes, scheme);
    List<Mesh> finer = new ArrayList<>();
    int[] numbers = new int[subdivider.normals.knots];
    int firstCorner = 0;
    for (Mesh mesh : meshes) {
      finer.add(subdivider.extract(mesh, firstCorner, numbers));
      firstCorner += finer.getLast().indices().length;
    }
    return List.copyOf(finer);
  }

  private static Cage refine(Cage coarse, int levels) {
    Cage cage = coarse;
    for (int level = 0; level < levels; level++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      cage = cage.refined();
    }
    return cage;
  }

  /**
   * The numbers are by vertex of the object: one more than its index in its mesh, once it has one.
   */
  private Mesh extract(Mesh coarse, int firstCorner, int[] numbers) {
    int[] indices = new int[coarse.indices().length << (2 * levels)];
    int[] cornerOfVertex = new int[indices.length];
    int count = 0;
    for (int index = 0; index < indices.length; index++) {
      int vertex = normals.corners[firstCorner + index];
      if (numbers[vertex] == 0) {
        cornerOfVertex[count++] = firstCorner + index;
        numbers[vertex] = count;
      }
      indices[index] = numbers[vertex] - 1;
    }
    int[] corners = Arrays.copyOf(cornerOfVertex, count);
    return new Mesh(
        valuesAt(positions, corners),
        indices,
        valuesAt(normals, corners),
        null,
        colours == null || coarse.colours() == null ? null : valuesAt(colours, corners),
        coordinates.stream()
            .limit(coarse.textureCoordinates().size())
            .map(cage -> valuesAt(cage, corners))
            .toList());
  }

  private static float[] valuesAt(Cage cage, int[] corners) {
    float[] values = new float[cage.width * corners.length];
    for (int vertex = 0; vertex < corners.length; vertex++) {
      System.arraycopy(
          cage.values,
          cage.width * cage.corners[corners[vertex]],
          values,
          cage.width * vertex,
          cage.width);
    }
    return values;
  }
}
