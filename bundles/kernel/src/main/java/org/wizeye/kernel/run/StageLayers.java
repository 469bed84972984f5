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
  /** A layer is no more cacheable than those on its own parameters. */
  private record Prepared(Layer layer, boolean cacheable) {}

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
      Named<Optional<Prepared>> made =
          operators.prepare(
              one.layer(),
              LayerOperator.class,
              LayerSite.WITHIN_LAYER,
              frame,
              "a layer of " + parameter.name(),
              StageLayers::prepare);
      if (made.prepared().isPresent()) {
        Prepared prepared = made.prepared().get();
        Named<Layer> layer = new Named<>(made.operator(), prepared.layer());
        AppliedLayer.Place place =
            new AppliedLayer.Place(site.host(), parameter.name(), active.size(), number(layer));
        active.add(new AppliedLayer(layer, one, place, site.twinsOf(one), prepared.cacheable()));
      }
    }
    return active.isEmpty()
        ? Optional.empty()
        : Optional.of(new StackedLayers(active, parameter.minimum(), parameter.maximum()));
  }

  private static Optional<Prepared> prepare(LayerOperator operator, Binding binding) {
    boolean within =
        binding.fields().layers().stream().allMatch(one -> ((AppliedLayer) one).cacheable());
    return operator
        .prepare(new OperatorSetup(binding))
        .map(layer -> new Prepared(layer, within && layer.cacheable()));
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
