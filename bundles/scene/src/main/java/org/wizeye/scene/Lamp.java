package org.wizeye.scene;

import org.joml.Matrix4dc;

/** A light source with its LOP. It stands at its transform's origin and shines along -Z. */
public record Lamp(String name, Matrix4dc toWorld, Assignment light) {
  public Lamp withLight(Assignment other) {
    return new Lamp(name, toWorld, other);
  }
}
