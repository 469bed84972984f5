package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.LayerOperator;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.kernel.shade.AppliedLayer;
import org.wizeye.kernel.shade.Named;
import org.wizeye.kernel.shade.StackedLayers;
import org.wizeye.scene.AssignedLayer;

/** Prepares the layers on all of a frame's parameters, and numbers them. */
final class StageLayers {
  private final FrameOperators operators;
  private final List<Named<Layer>> layers = new ArrayList<>();

  StageLayers(FrameOperators operators) {
    this.operators = operators;
  }

  /** Empty if none of the layers has anything to show. */
  Optional<LayerStack> stack(
      Parameter parameter, List<AssignedLayer> assigned, LayerSite site, double frame) {
    List<AppliedLayer> active = new ArrayList<>();
    for (AssignedLayer one : assigned) {
      Named<Optional<Layer>> made =
          operators.prepare(
              one.layer(),
              LayerOperator.class,
              LayerSite.WITHIN_LAYER,
              frame,
              "a layer of " + parameter.name(),
              (operator, binding) -> operator.prepare(new OperatorSetup(binding)));
      if (made.prepared().isPresent()) {
        Named<Layer> layer = new Named<>(made.operator(), made.prepared().get());
        AppliedLayer.Place place =
            new AppliedLayer.Place(site.host(), parameter.name(), active.size(), number(layer));
        active.add(
            new AppliedLayer(
                layer, one, place, layer.prepared().cacheable() ? site.twinsOf(one) : null));
      }
    }
    return active.isEmpty()
        ? Optional.empty()
        : Optional.of(new StackedLayers(active, parameter.minimum(), parameter.maximum()));
  }

  private synchronized int number(Named<Layer> layer) {
    layers.add(layer);
    return layers.size() - 1;
  }

  /** All layers so far, by the numbers that their stacks hold. */
  synchronized List<Named<Layer>> all() {
    return List.copyOf(layers);
  }
}
