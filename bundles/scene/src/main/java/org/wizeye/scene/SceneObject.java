package org.wizeye.scene;

import java.util.List;
import org.joml.Matrix4dc;

/**
 * Meshes at one place. Under a transform that mirrors, their front is clockwise.
 *
 * @param hiddenParts what it would have if it were not hidden; nothing renders these
 */
public record SceneObject(
    String name,
    Matrix4dc toWorld,
    List<Part> parts,
    Visibility visibility,
    List<Part> hiddenParts) {
  public SceneObject {
    parts = List.copyOf(parts);
    hiddenParts = List.copyOf(hiddenParts);
  }

  public SceneObject(String name, Matrix4dc toWorld, List<Part> parts) {
    this(name, toWorld, parts, Visibility.FULL, List.of());
  }

  /** A mesh, and the index of its surface in the model. */
  public record Part(Mesh mesh, int surface) {}

  public SceneObject withTransform(Matrix4dc changed) {
    return new SceneObject(name, changed, parts, visibility, hiddenParts);
  }

  public SceneObject withParts(List<Part> changed) {
    return new SceneObject(name, toWorld, changed, visibility, hiddenParts);
  }

  public SceneObject withVisibility(Visibility changed) {
    return new SceneObject(name, toWorld, parts, changed, hiddenParts);
  }

  /** Out of the render, with its name, number and place kept. */
  public SceneObject hidden() {
    return parts.isEmpty() ? this : new SceneObject(name, toWorld, List.of(), visibility, parts);
  }

  /** As it was before it was hidden, for making copies of it. */
  public SceneObject shown() {
    return hiddenParts.isEmpty()
        ? this
        : new SceneObject(name, toWorld, hiddenParts, visibility, List.of());
  }
}
