package org.wizeye.scene;

import java.util.List;
import org.joml.Matrix4dc;

/** Meshes at one place. Under a transform that mirrors, their front is clockwise. */
public record SceneObject(String name, Matrix4dc toWorld, List<Part> parts) {
  public SceneObject {
    parts = List.copyOf(parts);
  }

  /** A mesh, and the index of its surface in the model. */
  public record Part(Mesh mesh, int surface) {}
}
