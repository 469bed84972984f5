package org.wizeye.kernel.particles;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.wizeye.api.Triple;

/** Between the API's triples and JOML's vectors. */
final class Vectors {
  private Vectors() {}

  static Vector3d copy(Triple from, Vector3d to) {
    return to.set(from.x, from.y, from.z);
  }

  static Triple copy(Vector3dc from, Triple to) {
    return to.set(from.x(), from.y(), from.z());
  }
}
