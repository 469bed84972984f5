package org.wizeye.types.common;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Cursor;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.LayerStack;

/** Sub-parameters and custom parameters, which are found within a scope. */
@Topic("Parameters")
public final class SubParameterBuiltins {
  private static final String IN_SCOPE = "in foreach over a parameter or over custom parameters";

  private SubParameterBuiltins() {}

  private static final class Scopes extends Cursor<Field> {
    /** What SetCustomParm has chosen, for outside all loops. */
    @Nullable Field chosen;

    long chosenAt;

    /** The entries that it has chosen for foreach(CurExtension.CustomParm). */
    @Nullable List<Field> listed;
  }

  private static Scopes scopes(Call call) {
    return call.state(Scopes.class, Scopes::new);
  }

  private static Field scope(Call call) {
    Scopes scopes = scopes(call);
    Field chosen = scopes.chosen;
    return scopes.peek() == null && chosen != null && scopes.chosenAt == call.points()
        ? chosen
        : scopes.current(IN_SCOPE);
  }

  /** Within a scope, one of its sub-parameters comes before any other parameter of that name. */
  private static Field parent(Call call, String name) {
    Field outer = scopes(call).peek();
    for (int index = 0; outer != null && index < outer.subFields().size(); index++) {
      if (Parameters.isCalled(outer.subFields().get(index).declaration().name(), name)) {
        return outer.subFields().get(index);
      }
    }
    return call.fields().parent(name);
  }

  @Loop(
      signature = "foreach(string parent)",
      help = "Runs once, with a parameter as the scope of FindGuiSubVar.")
  public static boolean within(Call call, int round, String name) {
    return scopes(call).stepOnce(round, round == 0 ? parent(call, name) : scope(call));
  }

  @Loop(
      signature = "foreach(CustomParm)",
      help = "Makes each of the operator's custom parameters the scope of FindGuiSubVar.")
  public static boolean eachCustom(Call call, int round) {
    return scopes(call).step(round, call.fields().custom());
  }

  @Callers("ROP")
  @Loop(signature = "foreach(CurROP.CustomParm)", help = "The same as foreach(CustomParm).")
  public static boolean eachOfEffect(Call call, int round) {
    return eachCustom(call, round);
  }

  @Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
  @Loop(
      signature = "foreach(CurLight.CustomParm)",
      help = "The same for the current light, or for the LOP that is preparing.")
  public static boolean eachOfLight(Call call, int round) {
    return scopes(call)
        .step(
            round,
            call.shading()
                ? call.shade().lighting().customParameters()
                : LightVariables.preparing(call).fields().custom());
  }

  @Builtin(
      signature = "void SetCustomParm(int parameter)",
      help =
          "Makes a parameter the scope outside all loops, until the point or the preparation is done. With an extension's handle in place of GetGuiVar's, it chooses all its entries for foreach(CurExtension.CustomParm).")
  public static void choose(Call call, int handle) {
    Scopes scopes = scopes(call);
    if (call.kept(handle, Object.class, "a parameter or an extension")
        instanceof PolicyBuiltins.Found extension) {
      // Its lists are gone through item by item.
      scopes.listed =
          extension.use.fields().declared().stream()
              .flatMap(entry ->
                  entry.declaration().kind().hasValue()
                      ? Stream.of(entry)
                      : entry.subFields().stream())
              .toList();
      return;
    }
    scopes.chosen = call.kept(handle, Field.class, "a parameter");
    scopes.chosenAt = call.points();
  }

  @Builtin(
      signature = "void SetCustomParm(int extension, string list)",
      help =
          "Chooses the items of one of an extension's lists for foreach(CurExtension.CustomParm).")
  public static void chooseList(Call call, int handle, String list) {
    scopes(call).listed = PolicyBuiltins.use(call, handle).fields().parent(list).subFields();
  }

  @Loop(signature = "foreach(CurExtension.CustomParm)", help = "Makes each of those the scope.")
  public static boolean eachOfExtension(Call call, int round) {
    List<Field> listed = scopes(call).listed;
    if (listed == null) {
      throw new WizEyeException("call SetCustomParm with an extension's handle first");
    }
    return scopes(call).step(round, listed);
  }

  @Variable(signature = "int CurExtension.CustomParm", help = "The same as CustomParm.")
  public static int handleOfExtension(Call call) {
    return handle(call);
  }

  @Variable(
      signature = "string CurExtension.CustomParmName",
      help = "The item's text, or the entry's name.")
  public static String nameOfExtension(Call call) {
    String name = name(call);
    return scope(call).declaration().defaultValue() instanceof Value.Text(String text)
            && Parameters.isCalled(name, text)
        ? text
        : name;
  }

  @Variable(
      signature = "int CustomParm",
      help = "The handle of the parameter that is the scope, as GetGuiVar gives it.")
  public static int handle(Call call) {
    return call.keep(scope(call));
  }

  @Variable(signature = "string CustomParmName", help = "Its name.")
  public static String name(Call call) {
    return scope(call).declaration().name();
  }

  @Variable(
      signature = "string CustomParmKind",
      help = "Its kind, such as \"float\"; \"custom\" if it was made from a pattern.")
  public static String kind(Call call) {
    return scope(call).declaration().kind().word();
  }

  @Callers("POP")
  @Loop(signature = "foreach(CurPOP.CustomParm)", help = "The same as foreach(CustomParm).")
  public static boolean eachOfParticles(Call call, int round) {
    return eachCustom(call, round);
  }

  @Callers("POP")
  @Variable(signature = "int CurPOP.CustomParm", help = "The same as CustomParm.")
  public static int handleOfParticles(Call call) {
    return handle(call);
  }

  @Callers("ROP")
  @Variable(signature = "int CurROP.CustomParm", help = "The same as CustomParm.")
  public static int handleOfEffect(Call call) {
    return handle(call);
  }

  @Callers("ROP")
  @Variable(signature = "string CurROP.CustomParmName", help = "The same as CustomParmName.")
  public static String nameOfEffect(Call call) {
    return name(call);
  }

  @Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
  @Variable(signature = "int CurLight.CustomParm", help = "The same as CustomParm.")
  public static int handleOfLight(Call call) {
    return handle(call);
  }

  @Builtin(
      signature = "float FindGuiSubVar(string name)",
      aliases = "FundGuiSubVar",
      help = "FindGuiVar among the scope's sub-parameters.")
  public static double number(Call call, String name) {
    return scope(call).subField(name).number(call.frame());
  }

  @Builtin(
      signature = "color FindColorGuiSubVar(string name)",
      aliases = "FundColorGuiSubVar",
      help = "FindColorGuiVar, likewise.")
  public static void triple(Call call, String name, Triple result) {
    scope(call).subField(name).triple(call.frame(), result);
  }

  @Builtin(
      signature = "string FindStrGuiSubVar(string name)",
      aliases = "FundStrGuiSubVar",
      help = "FindStrGuiVar, likewise.")
  public static String text(Call call, String name) {
    return scope(call).subField(name).text();
  }

  @Builtin(signature = "int GetGuiSubVar(string name)", help = "GetGuiVar, likewise.")
  public static int subHandle(Call call, String name) {
    return call.keep(scope(call).subField(name));
  }

  @Builtin(signature = "int FindSubLayers(string name)", help = "FindLayers, likewise.")
  public static int layers(Call call, String name) {
    Optional<LayerStack> stack = scope(call).subField(name).layers();
    return stack.isPresent() ? call.keep(stack.get()) : 0;
  }
}
