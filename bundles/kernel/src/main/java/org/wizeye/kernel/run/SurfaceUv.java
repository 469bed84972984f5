package org.wizeye.kernel.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.UvGuide;
import org.wizeye.api.shading.UvPlan;
import org.wizeye.api.shading.UvProcess;
import org.wizeye.api.shading.UvSetup;
import org.wizeye.api.shading.UvTextures;
import org.wizeye.kernel.shade.AppliedLayer;
import org.wizeye.kernel.shade.Guide;

/** What one material or property asks of UV rendering. */
record SurfaceUv(Binding binding, int surface) implements UvSetup {
  /** See {@link UvSetup#guide(String)}; the operators' layers are searched in their order. */
  static Guide find(String name, List<Binding> operators) {
    List<AppliedLayer> layers =
        operators.stream()
            .flatMap(one -> one.fields().layers().stream())
            .map(AppliedLayer.class::cast)
            .toList();
    Set<String> known = new LinkedHashSet<>();
    List<Function<AppliedLayer, String>> namings =
        List.of(AppliedLayer::label, AppliedLayer::operator, AppliedLayer::parameter);
    for (Function<AppliedLayer, String> naming : namings) {
      for (AppliedLayer layer : layers) {
        if (naming.apply(layer).equals(name)) {
          return new Guide(layer);
        }
        known.add(naming.apply(layer));
      }
    }
    known.remove("");
    throw new WizEyeException(
        "there is no layer " + name + " to be the guide" + Spelling.advice(name, known));
  }

  @Override
  public UvGuide guide(int channel) {
    return new Guide(channel);
  }

  @Override
  public UvGuide guide(LayerEntry layer) {
    return new Guide((AppliedLayer) layer);
  }

  @Override
  public UvGuide guide(String layer) {
    // An operator that is tried without a scene has no layers.
    if (layer.isEmpty() || surface == SurfaceSetup.NO_SURFACE) {
      return guide(0);
    }
    return find(layer, List.of(binding, binding.operators().uv().operators(surface).getFirst()));
  }

  @Override
  public UvTextures add(UvGuide guide, UvPlan plan, UvProcess process, boolean kept) {
    UvRequest request = new UvRequest(binding, surface, (Guide) guide, plan, process, kept);
    if (surface != SurfaceSetup.NO_SURFACE) {
      binding.operators().uv().add(surface, request);
    }
    return request;
  }
}
