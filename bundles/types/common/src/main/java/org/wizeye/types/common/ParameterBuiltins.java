package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;

/**
 * An operator's own interface parameters. They may be read while shading too, which is slower than
 * reading a global.
 */
@Topic("Parameters")
public final class ParameterBuiltins {
  private ParameterBuiltins() {}

  static Setup setup(Call call) {
    return call.host(Setup.class, "in Prepare; keep the value in a global");
  }

  private static Field field(Call call, int handle) {
    return call.kept(handle, Field.class, "a parameter");
  }

  @Builtin(
      signature = "float FindGuiVar(string name)",
      aliases = "FundGuiVar",
      help = "The value of a float or check parameter in this frame.")
  public static double number(Call call, String name) {
    return call.fields().named(name).number(call.frame());
  }

  @Builtin(
      signature = "color FindColorGuiVar(string name)",
      aliases = "FundColorGuiVar",
      help = "The value of a color or vector parameter in this frame.")
  public static void triple(Call call, String name, Triple result) {
    call.fields().named(name).triple(call.frame(), result);
  }

  @Builtin(
      signature = "string FindStrGuiVar(string name)",
      aliases = "FundStrGuiVar",
      help = "The value of a string, path or choice parameter.")
  public static String text(Call call, String name) {
    return call.shading() ? call.fields().named(name).text() : setup(call).text(name);
  }

  @Builtin(
      signature = "int GetGuiVar(string name)",
      help = "A handle by which to read a parameter's envelope at any argument.")
  public static int handle(Call call, String name) {
    return call.keep(call.fields().named(name));
  }

  @Builtin(
      signature = "float CalcGuiVar(int parameter, float argument)",
      aliases = "CalcGuiSubVar",
      help = "A number at an argument of its envelope, in place of the frame.")
  public static double numberAt(Call call, int handle, double argument) {
    return field(call, handle).number(argument);
  }

  @Builtin(
      signature = "color CalcColorGuiVar(int parameter, float argument)",
      aliases = "CalcColorGuiSubVar",
      help = "The same for a color or vector.")
  public static void tripleAt(Call call, int handle, double argument, Triple result) {
    field(call, handle).triple(argument, result);
  }

  @Builtin(
      signature = "void SetGuiVar(string name, float value)",
      help = "Before rendering: changes a float or check parameter.")
  public static void setNumber(Call call, String name, double value) {
    changing(call).set(name, Value.of(value));
  }

  @Builtin(
      signature = "void SetColorGuiVar(string name, color value)",
      help = "The same for a color or vector.")
  public static void setTriple(Call call, String name, Triple value) {
    changing(call).set(name, Value.of(value.x, value.y, value.z));
  }

  @Builtin(
      signature = "void SetStrGuiVar(string name, string value)",
      help = "The same for a string, path or choice.")
  public static void setText(Call call, String name, String value) {
    changing(call).set(name, Value.of(value));
  }

  private static Setup changing(Call call) {
    return call.host(Setup.class, "before rendering");
  }
}
