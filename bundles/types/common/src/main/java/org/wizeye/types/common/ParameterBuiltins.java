package org.wizeye.types.common;

import java.util.Optional;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.shading.LayerStack;

/** An operator's own interface parameters, and the layers on them. */
public final class ParameterBuiltins {
  private ParameterBuiltins() {}

  static Setup setup(Call call) {
    return call.host(Setup.class, "in Prepare; keep the value in a global");
  }

  @Builtin(
      signature = "float FindGuiVar(string name)",
      aliases = "FundGuiVar",
      help = "The value of a float or check parameter.")
  public static double number(Call call, String name) {
    return setup(call).number(name);
  }

  @Builtin(
      signature = "color FindColorGuiVar(string name)",
      aliases = "FundColorGuiVar",
      help = "The value of a color or vector parameter.")
  public static void triple(Call call, String name, Triple result) {
    result.set(setup(call).triple(name));
  }

  @Builtin(
      signature = "string FindStrGuiVar(string name)",
      aliases = "FundStrGuiVar",
      help = "The value of a string, path or choice parameter.")
  public static String text(Call call, String name) {
    return setup(call).text(name);
  }

  @Builtin(
      signature = "int FindLayers(string name)",
      help = "A handle for the layers on a parameter, or 0 if it has none.")
  public static int layers(Call call, String name) {
    Optional<LayerStack> stack = setup(call).layers(name);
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

  @Variable(signature = "float R_CurFrame", help = "The number of the frame.")
  public static double frame(Call call) {
    return call.frame();
  }
}
