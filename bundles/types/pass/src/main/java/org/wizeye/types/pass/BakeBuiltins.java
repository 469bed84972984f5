package org.wizeye.types.pass;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.render.Baking;
import org.wizeye.api.render.PassContext;

/** How a PassOP renders a texture in place of a camera's picture. */
@Topic("Baking")
@Callers("PassOP")
public final class BakeBuiltins {
  private BakeBuiltins() {}

  /** What the script has set so far. */
  private static final class Choices {
    String surface = "";
    String object = "";
    String guide = "";
    int channel;
    int padding = -1;
    boolean data;
  }

  private static Choices choices(Call call) {
    return call.state(Choices.class, Choices::new);
  }

  private static Baking.Target target(Call call) {
    Choices set = choices(call);
    return new Baking.Target(
        set.surface, set.object, set.guide, set.channel, set.padding, set.data);
  }

  private static Baking baking(Call call) {
    return call.host(PassContext.class, "while a pass runs").baking();
  }

  @Builtin(
      signature = "void SetBakeTarget(string surface, string object)",
      help = "Bakes only the surface and the object of these names; \"\" is all.")
  public static void setTarget(Call call, String surface, String object) {
    choices(call).surface = surface;
    choices(call).object = object;
  }

  @Builtin(
      signature = "void SetBakeGuide(string layer, int channel)",
      help =
          "Lays the texture out by a layer of the material; with \"\", by a channel of the texture coordinates.")
  public static void setGuide(Call call, String layer, int channel) {
    choices(call).guide = layer;
    choices(call).channel = channel;
  }

  @Builtin(
      signature = "void SetBakePadding(int texels)",
      help =
          "How far the results spread into empty texels. Negative, as without it, fills them all.")
  public static void setPadding(Call call, int texels) {
    choices(call).padding = texels;
  }

  @Builtin(
      signature = "void SetBakeData(int data)",
      help = "Whether a PNG holds the values themselves, and not their sRGB codes.")
  public static void setData(Call call, int data) {
    choices(call).data = data != 0;
  }

  @Builtin(
      signature = "void BakeLighting()",
      help = "In place of RenderFrame: bakes the radiance that leaves along the normal.")
  public static void lighting(Call call) {
    baking(call).lighting(target(call));
  }

  @Builtin(signature = "void BakeIrradiance()", help = "The same for the light that arrives.")
  public static void irradiance(Call call) {
    baking(call).irradiance(target(call));
  }

  @Builtin(
      signature = "void BakeOcclusion(float distance)",
      help = "The same for the open part of the hemisphere, within a distance; 0 is no limit.")
  public static void occlusion(Call call, double distance) {
    baking(call).occlusion(target(call), distance);
  }

  @Builtin(
      signature = "void BakeParameter(string name)",
      help = "The same for a parameter under its layers: Parm of the material, or PROPERTY.Parm.")
  public static void parameter(Call call, String name) {
    baking(call).parameter(target(call), name);
  }
}
