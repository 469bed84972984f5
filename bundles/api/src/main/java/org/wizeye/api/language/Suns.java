package org.wizeye.api.language;

import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightShape;

/**
 * The distant lights that an ROP adds while it prepares. Its type makes this a host of the call,
 * where AddSun finds it.
 */
public final class Suns {
  private record Sun(LightShape shape) implements Light {}

  private final List<Light> lights = new ArrayList<>();

  public void add(Triple irradiance, Triple towards) {
    lights.add(
        new Sun(
            new LightShape.Distant(
                new Triple().set(irradiance), new Triple().setScaled(towards, -1))));
  }

  public List<Light> lights() {
    return List.copyOf(lights);
  }
}
