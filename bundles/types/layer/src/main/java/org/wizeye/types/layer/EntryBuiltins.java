package org.wizeye.types.layer;

import java.util.List;
import java.util.Optional;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Cursor;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.api.shading.ShadeContext;

/** Layers one by one. */
@Topic("Layers")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class EntryBuiltins {
  private EntryBuiltins() {}

  private static final class Entries extends Cursor<LayerEntry> {}

  private static Entries entries(Call call) {
    return call.state(Entries.class, Entries::new);
  }

  private static LayerEntry listed(Call call) {
    return entries(call).current("in a loop over layers");
  }

  /** The loop's layer, or else the one that is running. */
  private static LayerEntry current(Call call) {
    Optional<LayerEntry> running =
        entries(call).peek() == null && call.shading()
            ? call.shade().layer().running()
            : Optional.empty();
    return running.isPresent() ? running.get() : listed(call);
  }

  @Loop(
      signature = "foreach(Layer)",
      help =
          "Makes each layer on the operator's own parameters current, from the bottom of each stack up.")
  public static boolean eachOwn(Call call, int round) {
    return entries(call).step(round, call.fields().layers());
  }

  @Loop(
      signature = "forlayers(int layers)",
      help = "The same for one parameter, by FindLayers's handle.")
  public static boolean eachOfStack(Call call, int round, int handle) {
    return entries(call)
        .step(
            round,
            handle == 0 ? List.of() : call.kept(handle, LayerStack.class, "layers").entries());
  }

  @Loop(
      signature = "foreach(CurObject.Layer)",
      help = "The same for the material of the surface that is being shaded, and its properties.")
  public static boolean eachOfSurface(Call call, int round) {
    ShadeContext context = call.shade();
    return entries(call)
        .step(
            round,
            context.face().exists() ? context.scene().layers(context.face().surface()) : List.of());
  }

  @Variable(
      signature = "string CurLayer.Name",
      help =
          "The name of the current layer's LrOP. Outside those loops, the current layer is the one that is running.")
  public static String name(Call call) {
    return current(call).operator();
  }

  @Variable(signature = "string CurLayer.Parm", help = "The parameter that it is on.")
  public static String parameter(Call call) {
    return current(call).parameter();
  }

  @Variable(signature = "int CurLayer.Num", help = "Its place in the stack, from 0 at the bottom.")
  public static int index(Call call) {
    return current(call).index();
  }

  @Variable(signature = "string CurLayer.Blend", help = "Its blend mode, such as \"Normal\".")
  public static String blend(Call call) {
    return current(call).blend();
  }

  @Variable(signature = "float CurLayer.Opacity", help = "Its opacity.")
  public static double opacity(Call call) {
    return current(call).opacity();
  }

  @Builtin(
      signature = "color LrOP.ProcessColor()",
      help =
          "In a loop over layers: the layer's own colour under its projection, without opacity or blending.")
  public static void colour(Call call, Triple result) {
    listed(call).colour(call.shade(), result.set(0));
  }

  @Builtin(
      signature = "float LrOP.ProcessColor(color ptr value)",
      help = "The same over a value, which it replaces. Returns the layer's alpha.")
  public static double colourOver(Call call, Triple value) {
    return listed(call).colour(call.shade(), value);
  }

  @Builtin(signature = "float LrOP.ProcessFloat()", help = "Its number.")
  public static double number(Call call) {
    listed(call).number(call.shade(), call.result.set(0));
    return call.result.x;
  }

  @Builtin(
      signature = "color LrOP.Func(string name, ptr ...)",
      help = "Calls one of its exports under its projection, and gives the result as a triple.")
  public static void call(Call call, String name, Object[] arguments, Triple result) {
    listed(call).invoke(call.shade(), name, arguments, result);
  }

  @Builtin(signature = "float LrOP.fFunc(string name, ptr ...)", help = "The same for a number.")
  public static double callForNumber(Call call, String name, Object[] arguments) {
    call(call, name, arguments, call.result);
    return call.result.x;
  }

  @Callers({"MOP", "ProOP"})
  @Builtin(
      signature = "int CurLayer2Guide()",
      help = "In a loop over layers: a handle of the layer, for UVR_AddGuide.")
  public static int guide(Call call) {
    return call.keep(listed(call));
  }
}
