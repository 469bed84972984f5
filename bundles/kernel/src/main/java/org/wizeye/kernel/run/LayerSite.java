package org.wizeye.kernel.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.kernel.shade.AppliedLayer;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;

/**
 * Where some layers are used: what they belong to, and which of them occur twice there.
 *
 * @param twins by {@link #identity}, for those that do
 */
record LayerSite(AppliedLayer.Host host, Map<AssignedLayer, AppliedLayer.Twins> twins) {
  static final LayerSite WITHIN_LAYER = new LayerSite(AppliedLayer.Host.LAYER, Map.of());

  /** For an operator's own layers and those of its properties. */
  static LayerSite of(AppliedLayer.Host host, Assignment root) {
    Set<AssignedLayer> seen = new HashSet<>();
    Map<AssignedLayer, AppliedLayer.Twins> twins = new HashMap<>();
    Stream.concat(Stream.of(root), root.properties().stream())
        .flatMap(one -> one.layers().values().stream())
        .flatMap(List::stream)
        .map(LayerSite::identity)
        .forEach(layer -> {
          if (!seen.add(layer)) {
            twins.put(layer, new AppliedLayer.Twins(new Object(), new Object()));
          }
        });
    return new LayerSite(host, twins);
  }

  /** All that decides a layer's own value. */
  private static AssignedLayer identity(AssignedLayer layer) {
    return new AssignedLayer(
        layer.layer().rewrite(one -> one.withLabel("")),
        AssignedLayer.Blend.REPLACE,
        1,
        layer.projection());
  }

  AppliedLayer.@Nullable Twins twinsOf(AssignedLayer layer) {
    return twins.isEmpty() ? null : twins.get(identity(layer));
  }
}
