package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.Lighting;

/** The lights, as sections see them. */
@Callers({"MOP", "ProOP", "LrOP", "ROP", "Other"})
public final class LightingBuiltins {
  private LightingBuiltins() {}

  private static Lighting lighting(Call call) {
    return call.shade().lighting();
  }

  @Loop(
      signature = "foreach(Light)",
      help = "Makes each light current: the LOPs, the emitting surfaces, then the environment.")
  public static boolean eachLight(Call call, int round) {
    Lighting lighting = lighting(call);
    if (round != 0) {
      lighting.leave();
    }
    if (round == Loop.LEFT || round >= lighting.count()) {
      return false;
    }
    lighting.enter(round);
    return true;
  }

  @Loop(
      signature = "forlsamples",
      help = "Sets L and Cl for each sample of the current light that reaches the point.")
  public static boolean eachSample(Call call, int round) {
    Lighting lighting = lighting(call);
    if (round == Loop.LEFT || round >= lighting.samples()) {
      return false;
    }
    lighting.selectSample(round);
    return true;
  }

  @Variable(signature = "vector L", help = "In forlsamples: the unit vector towards the sample.")
  public static Triple direction(Call call) {
    return lighting(call).direction();
  }

  @Variable(
      signature = "color Cl",
      help = "In forlsamples: the irradiance on a surface that faces the sample, with shadows.")
  public static Triple irradiance(Call call) {
    return lighting(call).irradiance();
  }

  @Variable(signature = "string CurLight.Name", help = "The current light's name.")
  public static String name(Call call) {
    return lighting(call).name();
  }

  @Variable(signature = "int CurLight.Num", help = "The current light's number, from 0.")
  public static int number(Call call) {
    return lighting(call).current();
  }

  @Variable(
      signature = "int CurLight.IsSeenByRays",
      help = "Whether traced rays see the light, so that a reflection shows its highlight.")
  public static int seenByRays(Call call) {
    return lighting(call).seenByRays() ? 1 : 0;
  }

  @Variable(signature = "int CurLight.IsAmbient", help = "Whether the light is the environment.")
  public static int ambient(Call call) {
    return lighting(call).ambient() ? 1 : 0;
  }

  @Builtin(
      signature = "color LOP.Diffuse()",
      help = "The radiance of a white diffuse surface at P and Nf under the current light.")
  public static void lightDiffuse(Call call, Triple result) {
    lighting(call).addDiffuse(result.set(0));
  }

  @Builtin(signature = "color diffuse()", help = "LOP.Diffuse, summed over the lights.")
  public static void diffuse(Call call, Triple result) {
    Lighting lighting = lighting(call);
    result.set(0);
    for (int light = 0; light < lighting.count(); light++) {
      lighting.enter(light);
      lighting.addDiffuse(result);
      lighting.leave();
    }
  }
}
