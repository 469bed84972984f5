package org.wizeye.kernel.run;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.LightSetup;

/** The setup of a light, which also knows where its lamp is. */
final class LampSetup extends OperatorSetup implements LightSetup {
  private final Matrix4dc toWorld;

  private final String name;

  LampSetup(Binding binding, String name, Matrix4dc toWorld) {
    super(binding);
    this.name = name;
    this.toWorld = toWorld;
  }

  @Override
  public String lampName() {
    return name;
  }

  @Override
  public Triple pointToWorld(Triple point) {
    Vector3d moved = toWorld.transformPosition(new Vector3d(point.x, point.y, point.z));
    return new Triple(moved.x, moved.y, moved.z);
  }

  @Override
  public Triple vectorToWorld(Triple vector) {
    Vector3d turned = toWorld.transformDirection(new Vector3d(vector.x, vector.y, vector.z));
    return new Triple(turned.x, turned.y, turned.z).normalize().scale(vector.length());
  }
}
