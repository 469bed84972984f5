package org.wizeye.types.material;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Traces;
import org.wizeye.api.language.UvScript;
import org.wizeye.api.shading.LayerEntry;

/** How a material or a property has its surface shaded into a texture before the picture. */
@Topic("UV rendering")
@Callers({"MOP", "ProOP"})
public final class UvBuiltins {
  private UvBuiltins() {}

  private static UvScript script(Call call) {
    return call.host(UvScript.class, "in the operator's Prepare");
  }

  private static UvScript.Processing processing(Call call, int handle) {
    return call.kept(handle, UvScript.Processing.class, "a UV processing");
  }

  private static UvScript.Turn turn(Call call) {
    return call.state(UvScript.Turn.class, UvScript.Turn::new);
  }

  @Builtin(
      signature = "void UVR_AddSurf(string Guide)",
      help =
          "Lays the surface into the next processings' textures by a layer's projection. The name is a label, an LrOP or a parameter; \"\" is UV channel 0.")
  public static void addSurface(Call call, String guide) {
    script(call).guide(script(call).setup().guide(guide));
  }

  @Builtin(
      signature = "void UVR_AddGuide(int hGuide)",
      help = "The same by a handle from CurLayer2Guide.")
  public static void addGuide(Call call, int guide) {
    script(call).guide(script(call).setup().guide(call.kept(guide, LayerEntry.class, "a guide")));
  }

  @Builtin(
      signature = "void UVR_AddChannel(int channel)",
      help = "The same by a channel of the mesh's texture coordinates, from 0.")
  public static void addChannel(Call call, int channel) {
    script(call).guide(script(call).setup().guide(channel));
  }

  @Builtin(
      signature = "int UVR_AddProcessing(int Width, int Height)",
      help =
          "Asks for a texture of so many cells on each object that has the surface, and returns a handle.")
  public static int addProcessing(Call call, int width, int height) {
    return call.keep(script(call).add(width, height));
  }

  @Builtin(
      signature = "void UVR_Func(int hProc, string Role, string FuncName)",
      help =
          "Names the export for a role: Prepare, int f(int object); GetSample, color f(int object); SetColor, void f(int object, color value); or Finish, void f(int object).")
  public static void function(Call call, int handle, String role, String name) {
    script(call).function(processing(call, handle), role, name);
  }

  @Builtin(
      signature = "void UVR_Samples(int hProc, int SamplesX, int SamplesY)",
      help = "The even grid of samples in a cell; 1 by 1 without it.")
  public static void samples(Call call, int handle, int across, int down) {
    script(call).change(processing(call, handle), plan -> plan.withSamples(across, down));
  }

  @Builtin(
      signature = "void UVR_AS(int hProc, float Thrs)",
      help =
          "Takes one sample in each cell first, and the grid only where neighbours differ by more. Negative switches that off.")
  public static void adaptive(Call call, int handle, double threshold) {
    script(call).change(processing(call, handle), plan -> plan.withThreshold(threshold));
  }

  @Builtin(
      signature = "void UVR_Padding(int hProc, int cells)",
      help =
          "How far the results spread into cells that the surface does not touch. Negative, as without it, fills them all.")
  public static void padding(Call call, int handle, int cells) {
    script(call).change(processing(call, handle), plan -> plan.withPadding(cells));
  }

  @Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
  @Builtin(
      signature = "int UVR_IsNow()",
      help = "Whether UV rendering is in progress, also in the operators that its rays meet.")
  public static int isNow(Call call) {
    return (call.shading() ? call.shade().pixel().uvRendering() : turn(call).running()) ? 1 : 0;
  }

  @Traces
  @Builtin(
      signature = "color UVR_Irradiance()",
      help = "In GetSample: one estimate of the light that arrives about N, by the pass's method.")
  public static void irradiance(Call call, Triple result) {
    turn(call).point().irradiance(result);
  }

  @Builtin(
      signature = "int UVR_Lookup(int hProc, color ptr value)",
      help =
          "Sets the processing's filtered result at this point. Returns 0, and leaves the value, where there is none.")
  public static int lookUp(Call call, int handle, Triple value) {
    return processing(call, handle).lookUp(call.shade(), value) ? 1 : 0;
  }
}
