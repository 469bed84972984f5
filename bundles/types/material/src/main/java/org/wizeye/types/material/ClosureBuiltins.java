package org.wizeye.types.material;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;
import org.wizeye.api.shading.Closures;
import org.wizeye.api.shading.ShadeContext;

/** How a material adds closures, and how its sections may use them. */
@Callers({"MOP", "ProOP"})
public final class ClosureBuiltins {
  private static final String ALBEDO = " Returns the part of the light that it reflects.";

  private ClosureBuiltins() {}

  private static Closures closures(Call call) {
    return call.shade().closures();
  }

  @Builtin(signature = "void AddDiffuse(color weight, normal n)", help = "Lambert's reflection.")
  public static void diffuse(Call call, Triple weight, Triple normal) {
    closures(call).diffuse(weight, normal);
  }

  @Builtin(
      signature = "void AddTranslucency(color weight, normal n)",
      help = "Lambert's law for light from the far side, as through paper.")
  public static void translucency(Call call, Triple weight, Triple normal) {
    closures(call).translucency(weight, normal);
  }

  @Builtin(
      signature = "void ClearClosures()",
      help =
          "Drops the closures so far, so that a section can light or sample some of its own alone.")
  public static void clear(Call call) {
    closures(call).clear();
  }

  @Builtin(
      signature =
          "color AddMicrofacet(color weight, normal n, float roughness, color facing,"
              + " color grazing)",
      help = "GGX reflection with Schlick's Fresnel term; roughness 0 is a mirror." + ALBEDO)
  public static void microfacet(
      Call call,
      Triple weight,
      Triple normal,
      double roughness,
      Triple facing,
      Triple grazing,
      Triple albedo) {
    closures(call).microfacet(weight, normal, roughness, facing, grazing, albedo);
  }

  @Builtin(
      signature =
          "void AddRefraction(color reflected, color transmitted, normal n, float roughness,"
              + " float index)",
      help = "The boundary of a clear solid. The index is the far side's over the viewer's side's.")
  public static void refraction(
      Call call,
      Triple reflected,
      Triple transmitted,
      Triple normal,
      double roughness,
      double index) {
    closures(call).refraction(reflected, transmitted, normal, roughness, index);
  }

  @Builtin(
      signature = "void AddThinTransmission(color weight, normal n, float roughness)",
      help = "Light that crosses a thin wall, blurred but unbent.")
  public static void thinTransmission(Call call, Triple weight, Triple normal, double roughness) {
    closures(call).thinTransmission(weight, normal, roughness);
  }

  @Builtin(signature = "void AddMirror(color weight, normal n)", help = "Perfect reflection.")
  public static void mirror(Call call, Triple weight, Triple normal) {
    closures(call).mirror(weight, normal);
  }

  @Builtin(
      signature = "color AddSheen(color weight, normal n, float roughness)",
      help = "The rim of cloth." + ALBEDO)
  public static void sheen(
      Call call, Triple weight, Triple normal, double roughness, Triple albedo) {
    closures(call).sheen(weight, normal, roughness, albedo);
  }

  @Builtin(
      signature = "color AddCoat(color weight, normal n, float roughness, float index)",
      help = "A clear varnish." + ALBEDO)
  public static void coat(
      Call call, Triple weight, Triple normal, double roughness, double index, Triple albedo) {
    closures(call).coat(weight, normal, roughness, index, albedo);
  }

  @Builtin(
      signature = "void AddPhong(color weight, normal n, float exponent)",
      help = "The normalised Phong lobe.")
  public static void phong(Call call, Triple weight, Triple normal, double exponent) {
    closures(call).phong(weight, normal, exponent);
  }

  @Builtin(signature = "void AddEmission(color radiance)", help = "Light that leaves along I.")
  public static void emission(Call call, Triple radiance) {
    closures(call).emission(radiance);
  }

  @Builtin(
      signature = "void AddTransparency(color weight)",
      help = "Light that passes as if the surface were not there. IsTransparent must say so.")
  public static void transparency(Call call, Triple weight) {
    closures(call).transparency(weight);
  }

  @Builtin(
      signature = "void AddAbsorption(color coefficient)",
      help = "What the solid behind AddRefraction's boundary absorbs, per unit of length.")
  public static void absorption(Call call, Triple coefficient) {
    closures(call).absorption(coefficient);
  }

  @Builtin(
      signature = "color Highlight(vector towardsLight)",
      help = "The glossy closures so far, times the cosine: multiply by Cl for their radiance.")
  public static void highlight(Call call, Triple direction, Triple result) {
    call.shade().bsdf().evaluate(direction, Bsdf.GLOSSY | Bsdf.REFLECTION, result);
  }

  @Builtin(
      signature = "int SampleReflection(vector ptr direction, color ptr weight)",
      help = "Picks a ray from the glossy and mirror closures so far; returns 0 if there is none.")
  public static int sampleReflection(Call call, Triple direction, Triple weight) {
    return sample(call.shade(), Bsdf.REFLECTION, direction, weight);
  }

  @Builtin(
      signature = "int SampleTransmission(vector ptr direction, color ptr weight)",
      help = "Picks a ray through the surface from the closures so far; 0 if there is none.")
  public static int sampleTransmission(Call call, Triple direction, Triple weight) {
    return sample(call.shade(), Bsdf.TRANSMISSION, direction, weight);
  }

  private static int sample(ShadeContext context, int side, Triple direction, Triple weight) {
    BsdfSample sample = context.bsdfSample();
    context.sampler().nextPair(weight);
    if (!context.bsdf().sample(weight.x, weight.y, side | Bsdf.GLOSSY | Bsdf.SPECULAR, sample)) {
      weight.set(0);
      return 0;
    }
    direction.set(sample.direction);
    weight.set(sample.weight);
    return 1;
  }
}
