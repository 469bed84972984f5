package org.wizeye.wizpl.install;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.operator.Value;

/** The installation functions that all operator types share. */
@Callers(Callers.INSTALLATION)
public final class CommonFunctions {
  private CommonFunctions() {}

  private static OperatorDraft operator(Call call) {
    return Installation.of(call).operator();
  }

  @Builtin(
      signature = "void SetFloatParmDefault(float value)",
      help = "Sets the default of the last float or check parameter.")
  public static void floatDefault(Call call, double value) {
    operator(call).parameter().setDefault(Value.of(value));
  }

  @Builtin(
      signature = "void SetColorParmDefault(color value)",
      help = "Sets the default of the last color or vector parameter.")
  public static void tripleDefault(Call call, Triple value) {
    operator(call).parameter().setDefault(Value.of(value.x, value.y, value.z));
  }

  @Builtin(
      signature = "void SetStringParmDefault(string value)",
      help = "Sets the default of the last string, path or choice parameter.")
  public static void textDefault(Call call, String value) {
    operator(call).parameter().setDefault(Value.of(value));
  }

  @Builtin(
      signature = "void AddChoiceToParm(string choice)",
      help = "Adds a choice to the last parameter. The first is the default.")
  public static void choice(Call call, String choice) {
    operator(call).parameter().addChoice(choice);
  }

  @Builtin(
      signature = "void SetParmRange(float min, float max)",
      help = "Limits the last parameter, or each of its components.")
  public static void range(Call call, double least, double greatest) {
    operator(call).parameter().setRange(least, greatest);
  }

  @Builtin(signature = "void SetParmHelp(string text)", help = "Says what the last parameter does.")
  public static void parameterHelp(Call call, String text) {
    operator(call).parameter().help = text;
  }

  @Builtin(
      signature = "void BeginSubParms()",
      help = "Makes the parameters that follow sub-parameters of the last one.")
  public static void beginSubParameters(Call call) {
    operator(call).beginSubParameters();
  }

  @Builtin(
      signature = "void EndSubParms()",
      help = "Ends the sub-parameters; their parent is the last parameter again.")
  public static void endSubParameters(Call call) {
    operator(call).endSubParameters();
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
}
