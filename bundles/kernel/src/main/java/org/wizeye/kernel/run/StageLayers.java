package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.LayerOperator;
import org.wizeye.api.shading.LayerStack;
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
  Optional<LayerStack> stack(String parameter, List<AssignedLayer> assigned, double frame) {
    List<Named<Layer>> active = new ArrayList<>();
    List<AssignedLayer.Blend> blends = new ArrayList<>();
    for (AssignedLayer one : assigned) {
      Named<Optional<Layer>> layer =
          operators.prepare(
              one.layer(),
              LayerOperator.class,
              frame,
              "a layer of " + parameter,
              (operator, binding) -> operator.prepare(new OperatorSetup(binding)));
      if (layer.prepared().isPresent()) {
        active.add(new Named<>(layer.operator(), layer.prepared().get()));
        blends.add(one.blend());
      }
    }
    synchronized (layers) {
      int first = layers.size();
      layers.addAll(active);
      return active.isEmpty() ? Optional.empty() : Optional.of(new StackedLayers(first, blends));
    }
  }

  /** All layers so far, by the numbers that their stacks hold. */
  List<Named<Layer>> all() {
    synchronized (layers) {
      return List.copyOf(layers);
    }
  }
}
