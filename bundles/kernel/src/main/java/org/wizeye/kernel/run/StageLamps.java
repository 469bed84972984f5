package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightOperator;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.light.LampSource;
import org.wizeye.kernel.light.LightSource;
import org.wizeye.kernel.shade.Named;
import org.wizeye.scene.Lamp;

/** Prepares a policy's lamps for one frame. */
final class StageLamps {
  private final List<Named<Light>> lamps = new ArrayList<>();
  private final List<LightSource> sources = new ArrayList<>();

  /** Takes the meshes as rays will meet them, after displacement. */
  StageLamps(FrameOperators operators, List<Lamp> assigned, PlacedMeshes meshes, double frame) {
    for (Lamp lamp : assigned) {
      lamps.add(
          operators.prepare(
              lamp.light(),
              LightOperator.class,
              frame,
              "light " + lamp.name(),
              (operator, binding) -> {
                Light light = operator.prepare(new LampSetup(binding, lamp.toWorld()));
                sources.add(LampSource.of(lamp.name(), lamps.size(), light.shape()));
                return light;
              }));
    }
  }

  /** Prepares a light without any scene. */
  static void rehearse(LightOperator light, Binding binding) {
    LampSource.of("", 0, light.prepare(new LampSetup(binding, new Matrix4d())).fork().shape());
  }

  List<Named<Light>> prepared() {
    return List.copyOf(lamps);
  }

  List<LightSource> sources() {
    return List.copyOf(sources);
  }
}
