package org.wizeye.kernel.shade;

import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.scene.AssignedLayer;

/** The layers on one parameter. Each trace level has its own copies, which it finds by number. */
public final class StackedLayers implements LayerStack {
  private final int first;
  private final boolean[] multiplies;

  /** The layers are consecutive in the stage, from {@code first} on. */
  public StackedLayers(int first, List<AssignedLayer.Blend> blends) {
    this.first = first;
    multiplies = new boolean[blends.size()];
    for (int index = 0; index < multiplies.length; index++) {
      multiplies[index] = blends.get(index) == AssignedLayer.Blend.MULTIPLY;
    }
  }

  @Override
  public void colour(ShadeContext context, Triple value) {
    TraceLevel level = (TraceLevel) context;
    for (int index = 0; index < multiplies.length; index++) {
      double red = value.x;
      double green = value.y;
      double blue = value.z;
      level.layers.forks.get(first + index).colour(context, value);
      if (!value.isFinite()) {
        level.blame(level.layers.forks.operator(first + index));
      }
      if (multiplies[index]) {
        value.set(value.x * red, value.y * green, value.z * blue);
      }
    }
  }

  @Override
  public double number(ShadeContext context, double value) {
    TraceLevel level = (TraceLevel) context;
    double result = value;
    for (int index = 0; index < multiplies.length; index++) {
      double top = level.layers.forks.get(first + index).number(context);
      if (!Double.isFinite(top)) {
        level.blame(level.layers.forks.operator(first + index));
      }
      result = multiplies[index] ? result * top : top;
    }
    return result;
  }
}
