package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Traces;
import org.wizeye.api.shading.LayerStack;

/** What any shading operator may ask of the ROPs. */
@Topic("Environment and atmosphere")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class AtmosphereBuiltins {
  private AtmosphereBuiltins() {}

  @Traces
  @Builtin(
      signature = "void GetBGColor(color ptr background, color ptr transparency, int fog)",
      help =
          "What the camera would see at this sample of an empty scene, with the volumes over it or without.")
  public static void background(Call call, Triple colour, Triple transparency, int fog) {
    call.shade().atmosphere().background(fog != 0, colour, transparency);
  }

  @Traces
  @Builtin(
      signature = "void GetBGColor(color ptr background, color ptr transparency)",
      help = "The same with the volumes.")
  public static void foggedBackground(Call call, Triple colour, Triple transparency) {
    background(call, colour, transparency, 1);
  }

  @Traces
  @Builtin(
      signature = "color EvalGlobalEnvironMap(vector direction)",
      help =
          "The radiance of the environment in a direction, with no surface or volume in the way.")
  public static void environment(Call call, Triple direction, Triple result) {
    call.shade().atmosphere().environment(direction.normalize(), result);
  }

  @Builtin(
      signature = "color EvalEnvironMap(int layers, vector direction, color value)",
      help =
          "The value under layers that are seen in a direction: for them P is the direction, and s and t its longitude and latitude.")
  public static void environmentMap(
      Call call, int layers, Triple direction, Triple value, Triple result) {
    result.set(value);
    if (layers != 0) {
      call.shade()
          .atmosphere()
          .environmentMap(
              call.kept(layers, LayerStack.class, "layers"), direction.normalize(), result);
    }
  }

  @Builtin(
      signature = "color EvalEnvironMap(int layers, vector direction)",
      help = "The same over black.")
  public static void environmentMapOverBlack(
      Call call, int layers, Triple direction, Triple result) {
    environmentMap(call, layers, direction, result.set(0), result);
  }

  @Traces
  @Builtin(
      signature = "color AtmosShadow(point from, point to)",
      help = "The part of the light between two points that the volumes let through.")
  public static void shadow(Call call, Triple from, Triple to, Triple result) {
    call.shade().atmosphere().dimBetween(from, to, result.set(1));
  }

  @Builtin(
      signature = "int GetAtmosSkipLight()",
      help =
          "The CurLight.Num of the light that is skipped here, or -1. In VolumeShadow it is the light whose ray this is.")
  public static int skippedLight(Call call) {
    return call.shade().atmosphere().skippedLight();
  }

  @Builtin(
      signature = "void SetAtmosSkipLight(int light)",
      help = "Keeps a light from this point and from those that its rays meet; -1 ends that.")
  public static void skipLight(Call call, int light) {
    call.shade().atmosphere().skipLight(light);
  }
}
