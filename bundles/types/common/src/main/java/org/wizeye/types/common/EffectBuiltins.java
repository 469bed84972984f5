package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Suns;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;

/** What only an ROP can do. */
@Topic("ROPs and volumes")
@Callers("ROP")
public final class EffectBuiltins {
  private EffectBuiltins() {}

  @Builtin(
      signature = "void AddPxSample(color Color, color Opacity, float z)",
      help =
          "In Sample: adds a sample at a distance from the camera. Like Ci, its colour is already multiplied by its opacity.")
  public static void addSample(Call call, Triple colour, Triple opacity, double depth) {
    call.shade().atmosphere().addSample(colour, opacity, depth);
  }

  @Builtin(
      signature = "void AddVolume(color light, color transmittance)",
      help =
          "Sets Ci to light + transmittance * Ci, and Oi to match. A volume that changes them only so runs once for a stretch, not twice.")
  public static void addVolume(Call call, Triple light, Triple transmittance) {
    call.shade().atmosphere().addVolume(light, transmittance);
  }

  @Builtin(
      signature = "void AddSun(color irradiance, vector towards)",
      help =
          "In Prepare: adds a distant light to the scene, for a sun that is too small for the environment's table.")
  public static void addSun(Call call, Triple irradiance, Triple towards) {
    call.host(Suns.class, "in an ROP's Prepare").add(irradiance, towards);
  }

  @Variable(
      signature = "int bDiffuseRay",
      help =
          "In a volume: whether the path has bounced off a diffuse surface, and only gathers light for that.")
  public static int diffuseRay(Call call) {
    return call.shade().atmosphere().diffuseRay() ? 1 : 0;
  }
}
