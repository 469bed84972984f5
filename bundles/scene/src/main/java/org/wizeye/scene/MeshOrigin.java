package org.wizeye.scene;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;

/** Where the triangles and vertices of a diced mesh lay before displacement moved them. */
public final class MeshOrigin {
  private final Mesh mesh;
  private final int[] faces;
  private final float[] positions;
  private final float @Nullable [] normals;

  /**
   * Takes the mesh that was diced.
   *
   * @param faces for each diced triangle, the triangle of that mesh which it is a piece of
   * @param positions x, y, z of each diced vertex on that mesh
   * @param normals that mesh's normals there, if it has any
   */
  public MeshOrigin(Mesh mesh, int[] faces, float[] positions, float @Nullable [] normals) {
    this.mesh = mesh;
    this.faces = faces;
    this.positions = positions;
    this.normals = normals;
  }

  public Mesh mesh() {
    return mesh;
  }

  public int[] faces() {
    return faces;
  }

  public float[] positions() {
    return positions;
  }

  public float @Nullable [] normals() {
    return normals;
  }

  /** Turns the weights of a diced triangle's corners into those of its face's, in place. */
  void toFace(int triangle, int[] indices, Triple weights) {
    float[] corners = mesh.positions();
    int[] face = mesh.indices();
    int first = 3 * faces[triangle];
    double firstSquared = 0;
    double secondSquared = 0;
    double between = 0;
    double alongFirst = 0;
    double alongSecond = 0;
    for (int axis = 0; axis < 3; axis++) {
      double corner = corners[3 * face[first] + axis];
      double edge1 = corners[3 * face[first + 1] + axis] - corner;
      double edge2 = corners[3 * face[first + 2] + axis] - corner;
      double offset =
          weights.x * positions[3 * indices[3 * triangle] + axis]
              + weights.y * positions[3 * indices[3 * triangle + 1] + axis]
              + weights.z * positions[3 * indices[3 * triangle + 2] + axis]
              - corner;
      firstSquared += edge1 * edge1;
      secondSquared += edge2 * edge2;
      between += edge1 * edge2;
      alongFirst += offset * edge1;
      alongSecond += offset * edge2;
    }
    double determinant = firstSquared * secondSquared - between * between;
    if (determinant > 0) {
      double u = (alongFirst * secondSquared - alongSecond * between) / determinant;
      double v = (alongSecond * firstSquared - alongFirst * between) / determinant;
      weights.set(1 - u - v, u, v);
    }
  }
}
