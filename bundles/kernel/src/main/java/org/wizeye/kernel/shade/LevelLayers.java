package org.wizeye.kernel.shade;

import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.LayerContext;

/** One trace level's copies of the layers, and what the one that is running may ask. */
final class LevelLayers implements LayerContext {
  final Forks<Layer> forks;

  LevelLayers(TraceLevel context) {
    forks = new Forks<>(context.stack.stage.layers(), Layer[]::new, Layer::fork);
  }
}
