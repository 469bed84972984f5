package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.operator.Setup;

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
}
