package org.wizeye.wizpl.install;

import java.util.List;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.operator.Value;
import org.wizeye.script.Declaration;

/** The installation functions that all operator types share. */
@Callers(Callers.INSTALLATION)
public final class CommonFunctions {
  private CommonFunctions() {}

  private static OperatorDraft operator(Call call) {
    return Installation.of(call).described();
  }

  private static ParameterDraft parameter(Call call) {
    return Installation.of(call).parameterOwner().parameter();
  }

  @Builtin(
      signature = "void SetFloatParmDefault(float value)",
      help = "Sets the default of the last float or check parameter.")
  public static void floatDefault(Call call, double value) {
    parameter(call).setDefault(Value.of(value));
  }

  @Builtin(
      signature = "void SetColorParmDefault(color value)",
      help = "Sets the default of the last color or vector parameter.")
  public static void tripleDefault(Call call, Triple value) {
    parameter(call).setDefault(Value.of(value.x, value.y, value.z));
  }

  @Builtin(
      signature = "void SetStringParmDefault(string value)",
      help = "Sets the default of the last string, path or choice parameter.")
  public static void textDefault(Call call, String value) {
    parameter(call).setDefault(Value.of(value));
  }

  @Builtin(
      signature = "void AddChoiceToParm(string choice)",
      help = "Adds a choice to the last parameter. The first that is no list is the default.")
  public static void choice(Call call, String choice) {
    parameter(call).addChoice(choice);
  }

  @Builtin(
      signature = "void SetParmRange(float min, float max)",
      help = "Limits the last parameter, or each of its components.")
  public static void range(Call call, double least, double greatest) {
    parameter(call).setRange(least, greatest);
  }

  @Builtin(signature = "void SetParmHelp(string text)", help = "Says what the last parameter does.")
  public static void parameterHelp(Call call, String text) {
    parameter(call).help = text;
  }

  @Builtin(
      signature = "void BeginSubParms()",
      help = "Makes the parameters that follow sub-parameters of the last one.")
  public static void beginSubParameters(Call call) {
    Installation.of(call).parameterOwner().beginSubParameters();
  }

  @Builtin(
      signature = "void EndSubParms()",
      help = "Ends the sub-parameters; their parent is the last parameter again.")
  public static void endSubParameters(Call call) {
    Installation.of(call).parameterOwner().endSubParameters();
  }

  @Builtin(signature = "void SetOPHelp(string text)", help = "Says what the operator does.")
  public static void operatorHelp(Call call, String text) {
    operator(call).help = text;
  }

  @Builtin(
      signature = "void SetOPVersion(string version)",
      help = "Sets the operator's version, such as \"1.2.0\". The default is 1.0.0.")
  public static void version(Call call, String version) {
    if (!version.matches("\\d{1,9}(\\.\\d{1,9}){0,2}")) {
      throw new WizEyeException(
          "\"" + version + "\" is not a version; expected up to three numbers, such as \"1.2.0\"");
    }
    operator(call).version = version + ".0".repeat(3 - version.split("\\.", -1).length);
  }

  @Builtin(
      signature = "void NeedPermission(string permission)",
      help = "Declares that the operator needs the permission \"files\" or \"native\".")
  public static void permission(Call call, String permission) {
    List<String> known = Declaration.PERMISSIONS.stream().sorted().toList();
    if (!known.contains(permission)) {
      throw new WizEyeException(
          "\"" + permission + "\" is not a permission" + Spelling.advice(permission, known));
    }
    operator(call).permissions.add(permission);
  }

  @Builtin(
      signature = "void SetAddFlag()",
      help = "Makes the last property one that a new material has from the start.")
  public static void added(Call call) {
    Installation.of(call).property().added = true;
  }

  @Builtin(
      signature = "void SetPropRepeatable()",
      help = "Lets a material have the last property several times. It needs a source of its own.")
  public static void repeatable(Call call) {
    Installation.of(call).property().repeatable = true;
  }
}
