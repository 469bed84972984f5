package org.wizeye.types.layer;

import java.util.Optional;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;
import org.wizeye.api.shading.LayerStack;

/** How any operator uses the layers on its parameters. */
@Topic("Layers")
public final class StackBuiltins {
  private StackBuiltins() {}

  @Builtin(
      signature = "int FindLayers(string name)",
      help = "A handle for the layers on a parameter, or 0 if it has none.")
  public static int layers(Call call, String name) {
    Optional<LayerStack> stack = call.fields().named(name).layers();
    return stack.isPresent() ? call.keep(stack.get()) : 0;
  }

  @Builtin(
      signature = "color LayeredColor(int layers, color value)",
      help = "The value under its layers at this point; with the handle 0, the value itself.")
  public static void layeredColour(Call call, int layers, Triple value, Triple result) {
    result.set(value);
    if (layers != 0) {
      call.kept(layers, LayerStack.class, "layers").colour(call.shade(), result);
    }
  }

  @Builtin(
      signature = "float LayeredFloat(int layers, float value)",
      help = "The value under its layers at this point; with the handle 0, the value itself.")
  public static double layeredNumber(Call call, int layers, double value) {
    return layers == 0
        ? value
        : call.kept(layers, LayerStack.class, "layers").number(call.shade(), value);
  }
}
