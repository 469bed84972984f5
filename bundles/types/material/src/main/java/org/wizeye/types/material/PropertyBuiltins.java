package org.wizeye.types.material;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.Property;
import org.wizeye.api.shading.Section;

/** How a material takes in its ProOPs. */
@Callers("MOP")
public final class PropertyBuiltins {
  private PropertyBuiltins() {}

  static Properties properties(Call call) {
    return call.host(Properties.class, "once Prepare has called InitProOPs");
  }

  @Builtin(
      signature = "void InitProOPs()",
      help =
          "In Prepare: prepares the material's ProOPs, and appends their functions to its sections.")
  public static void initialise(Call call) {
    properties(call)
        .initialise(call.host(MaterialSetup.class, "in Prepare"), SectionBuiltins.sections(call));
  }

  @Loop(
      signature = "foreach(ProOPs)",
      help =
          "Makes each ProOP current, in their order. A function that AddToSection gets here runs with that ProOP current.")
  public static boolean each(Call call, int round) {
    Properties properties = properties(call);
    if (round != 0) {
      properties.leave();
    }
    if (round == Loop.LEFT || round >= properties.count()) {
      return false;
    }
    properties.enter(round);
    return true;
  }

  @Builtin(
      signature = "void AddProOPFinishSection(string function)",
      help =
          "In Prepare's foreach(ProOPs): appends a function to Finish, to take the current ProOP's value.")
  public static void addFinish(Call call, String function) {
    properties(call).requireCurrent();
    SectionBuiltins.sections(call).add(Section.FINISH, function);
  }

  @Builtin(signature = "color ProOPFinish()", help = "The current ProOP's value at this point.")
  public static void finish(Call call, Triple result) {
    properties(call).current().finish(call.shade(), result);
  }

  @Builtin(
      signature = "string CurProOP.GetFinishType()",
      help = "What the current ProOP's value is to the material.")
  public static String finishType(Call call) {
    return properties(call).current().finishType();
  }

  @Variable(signature = "string CurProOP.Name", help = "The name of its operator.")
  public static String name(Call call) {
    return properties(call).currentName();
  }

  @Builtin(signature = "void CurProOP.Scatter()", help = "Adds its closures, if it has any.")
  public static void scatter(Call call) {
    Property property = properties(call).current();
    if (property.scatters()) {
      property.scatter(call.shade());
    }
  }

  @Builtin(
      signature = "color CurProOP.Transmittance()",
      help = "In ProcessOcclusion: the part of the light that it lets through.")
  public static void transmittance(Call call, Triple result) {
    properties(call).current().transmittance(call.shade(), result);
  }

  @Builtin(signature = "int CurProOP.IsTransparent()", help = "Whether it lets any light through.")
  public static int transparent(Call call) {
    return properties(call).current().transparent() ? 1 : 0;
  }

  @Callers({"MOP", "ProOP"})
  @Builtin(
      signature = "int HasProperty(string name)",
      help = "In Prepare: whether the material has a property, built in or a ProOP.")
  public static int has(Call call, String name) {
    return call.host(MaterialSetup.class, "in Prepare").hasProperty(name) ? 1 : 0;
  }
}
