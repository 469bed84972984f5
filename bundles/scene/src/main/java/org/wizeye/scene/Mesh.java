package org.wizeye.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/**
 * Indexed triangles whose front is anticlockwise. Nobody changes the arrays once the mesh has them.
 * Meshes are compared by identity: objects that hold the same one are instances of it.
 */
public final class Mesh {
  private final float[] positions;
  private final int[] indices;
  private final float @Nullable [] normals;
  private final float @Nullable [] tangents;
  private final float @Nullable [] colours;
  private final List<float[]> textureCoordinates;
  private final @Nullable MeshOrigin origin;

  /**
   * Makes a mesh; every array but the indices has one entry for each vertex.
   *
   * @param positions x, y, z; all finite
   * @param indices three vertices a triangle
   * @param normals x, y, z; without them the mesh is flat
   * @param tangents x, y, z along rising s, and w: normal cross tangent times w points up the image
   * @param colours linear r, g, b, alpha
   * @param textureCoordinates s, t for each channel, with t = 0 at the top of an image
   */
  public Mesh(
      float[] positions,
      int[] indices,
      float @Nullable [] normals,
      float @Nullable [] tangents,
      float @Nullable [] colours,
      List<float[]> textureCoordinates) {
    this(positions, indices, normals, tangents, colours, textureCoordinates, null);
  }

  /** The same for a mesh that may have been diced from another. */
  public Mesh(
      float[] positions,
      int[] indices,
      float @Nullable [] normals,
      float @Nullable [] tangents,
      float @Nullable [] colours,
      List<float[]> textureCoordinates,
      @Nullable MeshOrigin origin) {
    this.origin = origin;
    this.positions = positions;
    this.indices = indices;
    this.normals = normals;
    this.tangents = tangents;
    this.colours = colours;
    this.textureCoordinates = List.copyOf(textureCoordinates);
    check();
  }

  /** A flat mesh with nothing but its shape. */
  public Mesh(float[] positions, int[] indices) {
    this(positions, indices, null, null, null, List.of());
  }

  private void check() {
    int vertices = positions.length / 3;
    requireLength("positions", positions, 3 * vertices);
    requireLength("normals", normals, 3 * vertices);
    requireLength("tangents", tangents, 4 * vertices);
    requireLength("colours", colours, 4 * vertices);
    for (float[] channel : textureCoordinates) {
      requireLength("texture coordinates", channel, 2 * vertices);
    }
    if (indices.length % 3 != 0) {
      throw new WizEyeException(indices.length + " indices do not make whole triangles");
    }
    for (int index : indices) {
      if (index < 0 || index >= vertices) {
        throw new WizEyeException("a triangle uses vertex " + index + " of only " + vertices);
      }
    }
    for (float coordinate : positions) {
      if (!Float.isFinite(coordinate)) {
        throw new WizEyeException("a vertex has the coordinate " + coordinate);
      }
    }
  }

  private static void requireLength(String name, float @Nullable [] values, int length) {
    if (values != null && values.length != length) {
      throw new WizEyeException(
          "the " + name + " have " + values.length + " numbers, and should have " + length);
    }
  }

  public int triangles() {
    return indices.length / 3;
  }

  public float[] positions() {
    return positions;
  }

  public int[] indices() {
    return indices;
  }

  public float @Nullable [] normals() {
    return normals;
  }

  public float @Nullable [] tangents() {
    return tangents;
  }

  public float @Nullable [] colours() {
    return colours;
  }

  public List<float[]> textureCoordinates() {
    return textureCoordinates;
  }

  /** Null unless the mesh was diced from another. */
  public @Nullable MeshOrigin origin() {
    return origin;
  }

  /** The mesh that this one was diced from, or else itself. */
  public Mesh undiced() {
    return origin == null ? this : origin.mesh();
  }

  /** The number of the {@link #undiced} triangle that a triangle is a piece of. */
  public int face(int triangle) {
    return origin == null ? triangle : origin.faces()[triangle];
  }

  /** Sets the weights of the {@link #face}'s corners, given a triangle's second and third. */
  public Triple faceWeights(int triangle, double u, double v, Triple result) {
    result.set(1 - u - v, u, v);
    if (origin != null) {
      origin.toFace(triangle, indices, result);
    }
    return result;
  }
}
