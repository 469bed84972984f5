package org.wizeye.kernel.shade;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.scene.AssignedLayer.Blend;

/** The layers on one parameter, and how they blend. */
public final class StackedLayers implements LayerStack {
  private final List<LayerEntry> entries;

  /** Those that can make a difference, from the bottom up. */
  private final AppliedLayer[] shown;

  private final double least;
  private final double greatest;

  /** The limits are the parameter's; blends that could leave them are held within them. */
  public StackedLayers(List<AppliedLayer> layers, double least, double greatest) {
    this.entries = List.copyOf(layers);
    this.shown = shown(layers);
    this.least = least;
    this.greatest = greatest;
  }

  private static AppliedLayer[] shown(List<AppliedLayer> layers) {
    Deque<AppliedLayer> shown = new ArrayDeque<>();
    boolean hidden = false;
    boolean needed = false;
    for (int index = layers.size() - 1; index >= 0; index--) {
      AppliedLayer layer = layers.get(index);
      // A mask is needed if the layer that it masks is.
      if (layer.blend != Blend.ALPHA) {
        boolean shows = layer.opacity > 0 && (!hidden || layer.blend == Blend.DISPLACE);
        needed = shows || layer.original.displaces();
        hidden |=
            layer.blend == Blend.REPLACE
                && layer.opacity == 1
                && layer.original.opaque()
                && (index == 0 || layers.get(index - 1).blend != Blend.ALPHA);
      }
      if (needed) {
        shown.addFirst(layer);
      }
    }
    return shown.toArray(AppliedLayer[]::new);
  }

  @Override
  public List<LayerEntry> entries() {
    return entries;
  }

  @Override
  public void colour(ShadeContext context, Triple value) {
    lay((TraceLevel) context, false, value);
  }

  @Override
  public double number(ShadeContext context, double value) {
    TraceLevel level = (TraceLevel) context;
    Triple grey = level.layers.scratch().set(value);
    lay(level, true, grey);
    return grey.x;
  }

  private void lay(TraceLevel level, boolean number, Triple value) {
    LevelLayers layers = level.layers;
    double mask = 1;
    for (int index = 0; index < shown.length && level.switches.maps; index++) {
      AppliedLayer layer = shown[index];
      Blend blend = layer.blend;
      if (mask == 0 && !layer.original.displaces()) {
        mask = blend == Blend.ALPHA ? 0 : 1;
        continue;
      }
      double x = value.x;
      double y = value.y;
      double z = value.z;
      // A shift is a colour on a number too, so that a bump stays in step with its paint.
      boolean asNumber = blend == Blend.ALPHA || (number && blend != Blend.DISPLACE);
      double weight = layers.run(layer, asNumber, value) * layer.opacity;
      if (blend == Blend.ALPHA) {
        mask *= 1 + weight * (Math.clamp(value.x, 0, 1) - 1);
        value.set(x, y, z);
        continue;
      }
      weight *= mask;
      mask = 1;
      if (blend == Blend.DISPLACE) {
        layers.displaceMore(
            weight * (value.x - 0.5), weight * (value.y - 0.5), weight * (value.z - 0.5));
        value.set(x, y, z);
        continue;
      }
      if (blend == Blend.MULTIPLY) {
        value.set(value.x * x, value.y * y, value.z * z);
      } else if (blend != Blend.REPLACE) {
        value.set(join(blend, x, value.x), join(blend, y, value.y), join(blend, z, value.z));
      }
      if (weight != 1) {
        value.set(
            x + (value.x - x) * weight, y + (value.y - y) * weight, z + (value.z - z) * weight);
      }
    }
    layers.displace(0, 0, 0);
  }

  private double join(Blend blend, double below, double above) {
    double joined =
        switch (blend) {
          case ADD -> below + above;
          case SUBTRACT -> below - above;
          case DIFFERENCE -> Math.abs(below - above);
          case SCREEN -> below + above - below * above;
          case OVERLAY -> below < 0.5 ? 2 * below * above : 1 - 2 * (1 - below) * (1 - above);
          case DARKEN -> Math.min(below, above);
          case LIGHTEN -> Math.max(below, above);
          case REPLACE, MULTIPLY, ALPHA, DISPLACE ->
              throw new IllegalArgumentException(blend.word());
        };
    return Math.max(least, Math.min(greatest, joined));
  }
}
