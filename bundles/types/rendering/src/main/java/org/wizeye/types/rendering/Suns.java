package org.wizeye.types.rendering;

import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightShape;

/** The distant lights that an ROP adds while it prepares. */
final class Suns {
  private record Sun(LightShape shape) implements Light {}

  private final List<Light> lights = new ArrayList<>();

  void add(Triple irradiance, Triple towards) {
    lights.add(
        new Sun(
            new LightShape.Distant(
                new Triple().set(irradiance), new Triple().setScaled(towards, -1))));
  }

  List<Light> lights() {
    return List.copyOf(lights);
  }
}
