package org.wizeye.types.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;
import org.wizeye.api.operator.Policies;
import org.wizeye.api.operator.SceneFacts;

/**
 * The parameters of other operators, before rendering. A handle that is not closed goes when the
 * operator's preparation or pass ends.
 */
@Topic("Policies and extensions")
public final class PolicyBuiltins {
  private PolicyBuiltins() {}

  /** A use, with its place in the list in which it was found. Each is a handle of its own. */
  static final class Found {
    final Policies.Use use;
    final int index;

    Found(Policies.Use use, int index) {
      this.use = use;
      this.index = index;
    }
  }

  static Policies policies(Call call) {
    return ParameterBuiltins.setup(call).policies();
  }

  static Policies.Use use(Call call, int handle) {
    return found(call, handle).use;
  }

  private static Found found(Call call, int handle) {
    return call.kept(handle, Found.class, "an operator or an extension; it may have been closed");
  }

  private static Policies.Assigned policy(Call call, int handle) {
    return call.kept(handle, Policies.Assigned.class, "a policy");
  }

  /** The first that fits after the one before, or 0. */
  private static int next(
      Call call, List<Policies.Use> uses, int before, Predicate<Policies.Use> fits) {
    for (int index = before == 0 ? 0 : found(call, before).index + 1;
        index < uses.size();
        index++) {
      if (fits.test(uses.get(index))) {
        return call.keep(new Found(uses.get(index), index));
      }
    }
    return 0;
  }

  private static Predicate<Policies.Use> called(String name) {
    return use -> name.isEmpty() || use.name().equals(name) || use.operator().equals(name);
  }

  private static int keep(Call call, Optional<Policies.Use> use) {
    return use.isPresent() ? call.keep(new Found(use.get(), 0)) : 0;
  }

  @Builtin(
      signature = "int GetPolicy(string name)",
      help = "A policy's handle, or 0. \"\" is that of the pass that is running.")
  public static int findPolicy(Call call, String name) {
    return policies(call).policy(name).map(call::keep).orElse(0);
  }

  @Builtin(signature = "string GetCurPassName()", help = "The name of the main pass.")
  public static String mainPass(Call call) {
    return policies(call).mainPass();
  }

  @Builtin(
      signature = "int GetPass(string name)",
      help = "A handle for a pass's parameters, or 0. \"\" is the pass that is running.")
  public static int findPass(Call call, String name) {
    return keep(call, policies(call).pass(name));
  }

  @Builtin(
      signature = "int FindExtension(string name)",
      help = "A handle for an extension's values, or 0.")
  public static int findExtension(Call call, String name) {
    return keep(call, policies(call).extension(name));
  }

  @Builtin(
      signature = "int Pl_GetLOP(int hPolicy, int hLOP, string LightName)",
      help = "The next light of that name after hLOP, or 0. Start with 0; \"\" is any name.")
  public static int light(Call call, int policy, int before, String name) {
    return next(
        call,
        policy(call, policy).lights(),
        before,
        use -> name.isEmpty() || use.name().equals(name));
  }

  @Builtin(
      signature = "int Pl_GetROP(int hPolicy, int ROPHandle, string ROPType)",
      help = "The next ROP with that operator or label, likewise.")
  public static int effect(Call call, int policy, int before, String type) {
    return next(call, policy(call, policy).effects(), before, called(type));
  }

  @Builtin(
      signature = "int Pl_GetMOP(int hPolicy, string SurfName)",
      help = "A surface's material, or 0.")
  public static int material(Call call, int policy, String surface) {
    return next(call, policy(call, policy).surfaces(), 0, use -> use.name().equals(surface));
  }

  @Builtin(
      signature =
          "int Pl_GetMopProp(int hPolicy, string ObjName, string SurfName, int PropHandle, string PropertyName)",
      help =
          "The next property of a surface's material, likewise. With an object's name, that object must have the surface.")
  public static int property(
      Call call, int policy, String object, String surface, int before, String name) {
    SceneFacts scene = SceneBuiltins.scene(call);
    int id = scene.findSurface(surface);
    int owner = scene.findObject(object);
    boolean there =
        id != 0
            && (object.isEmpty() || (owner != 0 && scene.object(owner).surfaces().contains(id)));
    return there
        ? next(call, policy(call, policy).surfaces().get(id - 1).properties(), before, called(name))
        : 0;
  }

  @Builtin(
      signature = "int Pl_GetLrOP(int hMopProp, string ParmName, int LrHandle, string LrType)",
      help = "The next layer on a parameter of any operator, likewise.")
  public static int layer(Call call, int owner, String parameter, int before, String type) {
    return next(call, use(call, owner).layers(parameter), before, called(type));
  }

  @Builtin(
      signature = "void Pl_CloseHandle(int hOP)",
      help = "Gives any of these handles back. 0 does nothing.")
  public static void close(Call call, int handle) {
    if (handle != 0) {
      if (!(call.kept(handle, Object.class, "anything") instanceof Policies.Assigned)) {
        found(call, handle);
      }
      call.release(handle);
    }
  }

  @Builtin(
      signature = "string Pl_GetName(int hOP)",
      help = "The name of its light, surface, camera or pass; else its label; else its operator's.")
  public static String name(Call call, int handle) {
    return use(call, handle).name();
  }

  @Builtin(signature = "string Pl_GetType(int hOP)", help = "Its operator's name.")
  public static String operator(Call call, int handle) {
    return use(call, handle).operator();
  }

  @Builtin(
      signature = "float Pl_FindGuiVar(int hOP, string ParmName)",
      help = "FindGuiVar for another operator, an extension or a camera (FOV, Pos, Dir).")
  public static double number(Call call, int handle, String name) {
    return use(call, handle).fields().named(name).number(call.frame());
  }

  @Builtin(
      signature = "string Pl_FindStrGuiVar(int hOP, string ParmName)",
      help = "The same for text.")
  public static String text(Call call, int handle, String name) {
    return use(call, handle).fields().named(name).text();
  }

  @Builtin(
      signature = "color Pl_FindClrGuiVar(int hOP, string ParmName)",
      help = "The same for a colour.")
  public static void colour(Call call, int handle, String name, Triple result) {
    use(call, handle).fields().named(name).triple(call.frame(), result);
  }

  @Builtin(
      signature = "vector Pl_FindVecGuiVar(int hOP, string ParmName)",
      help = "The same for a vector.")
  public static void vector(Call call, int handle, String name, Triple result) {
    colour(call, handle, name, result);
  }
}
