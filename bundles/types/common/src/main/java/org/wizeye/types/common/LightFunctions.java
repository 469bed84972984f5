package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.ResultGoesTo;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Traces;
import org.wizeye.api.shading.Lighting;

/**
 * The functions of the current light. Within the light's own function of the same name, each does
 * what the kernel would have done.
 */
@Topic("Lights")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class LightFunctions {
  private LightFunctions() {}

  private static Lighting lighting(Call call) {
    return call.shade().lighting();
  }

  @Traces
  @Builtin(
      signature = "color LOP.Diffuse()",
      help = "The radiance of a white diffuse surface at P and Nf under the current light.")
  @ResultGoesTo("Ci")
  public static void diffuse(Call call, Triple result) {
    lighting(call).addDiffuse(result.set(0));
  }

  @Traces
  @Builtin(
      signature = "color LOP.Specular(float roughness)",
      help =
          "The radiance of a white highlight: Blinn's, normalised, with the exponent 8 / roughness, unless the light has its own.")
  @ResultGoesTo("Ci")
  public static void specular(Call call, double roughness, Triple result) {
    lighting(call).addSpecular(roughness, result.set(0));
  }

  @Traces
  @Builtin(
      signature = "color LOP.SpecularC(color tint, float roughness)",
      help = "The same for a coloured highlight.")
  @ResultGoesTo("Ci")
  public static void specularColour(Call call, Triple tint, double roughness, Triple result) {
    lighting(call).specularColour(roughness, result.set(tint));
  }

  @Traces
  @Builtin(
      signature = "color LOP.Shadow(point Pf, vector L, color Lum)",
      help =
          "What the current light's shadow leaves of Lum, from the direction L up to the ray limit.")
  @ResultGoesTo("Ci")
  public static void shadow(Call call, Triple from, Triple direction, Triple light, Triple result) {
    lighting(call).shadow(from, direction.normalize(), result.set(light));
  }

  @Traces
  @Builtin(
      signature = "color LOP.ProcessShadow(point Pf, color Lum)",
      help = "The same, averaged over all the light's samples as Pf sees them.")
  @ResultGoesTo("Ci")
  public static void processShadow(Call call, Triple point, Triple light, Triple result) {
    lighting(call).processShadow(point, result.set(light));
  }

  @Builtin(
      signature = "color LOP.Visibility(point Pf, color Lum)",
      help = "What the light sends of Lum towards Pf, before distance and shadows.")
  @ResultGoesTo("Ci")
  public static void visibility(Call call, Triple point, Triple light, Triple result) {
    lighting(call).visibility(point, result.set(light));
  }

  @Builtin(
      signature = "int LOP.HasFunc(string name)",
      help = "Whether the light exports a function.")
  public static int has(Call call, String name) {
    return lighting(call).hasFunction(name) ? 1 : 0;
  }

  @Builtin(
      signature = "color LOP.Func(string name, ptr ...)",
      help = "Calls one of its exports, and gives the result as a triple.")
  public static void call(Call call, String name, Object[] arguments, Triple result) {
    lighting(call).invoke(name, arguments, result);
  }

  @Builtin(signature = "float LOP.fFunc(string name, ptr ...)", help = "The same for a number.")
  public static double callForNumber(Call call, String name, Object[] arguments) {
    call(call, name, arguments, call.result);
    return call.result.x;
  }
}
