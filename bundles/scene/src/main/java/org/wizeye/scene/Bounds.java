package org.wizeye.scene;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes. */
public record Bounds(Vector3dc least, Vector3dc greatest) {
  public Vector3d centre() {
    return least.add(greatest, new Vector3d()).mul(0.5);
  }

  public Vector3d size() {
    return greatest.sub(least, new Vector3d());
  }
}
