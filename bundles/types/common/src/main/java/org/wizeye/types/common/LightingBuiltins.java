package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Traces;
import org.wizeye.api.shading.Lighting;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.api.shading.Switches;

/** Sums over the lights. */
@Topic("Lights")
@Traces
@Callers({"MOP", "ProOP", "LrOP", "ROP", "Other"})
public final class LightingBuiltins {
  private enum Sum {
    DIFFUSE,
    DIRECT,
    AMBIENT,
    SPECULAR,
    PHONG
  }

  private LightingBuiltins() {}

  private static void sum(ShadeContext context, Sum what, double shape, Triple result) {
    Lighting lighting = context.lighting();
    result.set(0);
    for (int light = 0; light < lighting.count(); light++) {
      lighting.enter(light);
      if (what == Sum.SPECULAR) {
        lighting.addSpecular(shape, result);
      } else if (what == Sum.PHONG) {
        addPhong(context, shape, result);
      } else if (what == Sum.DIFFUSE || lighting.ambient() == (what == Sum.AMBIENT)) {
        lighting.addDiffuse(result);
      }
      lighting.leave();
    }
  }

  private static void addPhong(ShadeContext context, double exponent, Triple sum) {
    Lighting lighting = context.lighting();
    Triple normal = context.facingNormal();
    for (int sample = 0; sample < lighting.samples(); sample++) {
      lighting.selectSample(sample);
      double cosine = normal.dot(lighting.direction());
      double mirrored =
          2 * cosine * normal.dot(context.view()) - context.view().dot(lighting.direction());
      if (mirrored > 0) {
        sum.addScaled(
            lighting.irradiance(),
            cosine * (exponent + 2) / (2 * Math.PI) * Math.pow(mirrored, exponent));
      }
    }
  }

  private static void exchange(Triple first, Triple second) {
    double x = first.x;
    double y = first.y;
    double z = first.z;
    first.set(second);
    second.set(x, y, z);
  }

  /** Sums with Nf and I replaced. */
  private static void sumFor(
      ShadeContext context, Triple normal, Triple view, Sum what, double shape, Triple result) {
    exchange(context.facingNormal(), normal.normalize());
    exchange(context.view(), view.normalize());
    sum(context, what, shape, result);
    context.facingNormal().set(normal);
    context.view().set(view);
  }

  @Builtin(signature = "color diffuse()", help = "LOP.Diffuse, summed over all the lights.")
  public static void diffuse(Call call, Triple result) {
    sum(call.shade(), Sum.DIFFUSE, 0, result);
  }

  @Builtin(
      signature = "color diffuse(normal N)",
      help = "RenderMan's: the same for any normal, without the ambient lights.")
  public static void diffuseFor(Call call, Triple normal, Triple result) {
    exchange(call.shade().facingNormal(), normal.normalize());
    sum(call.shade(), Sum.DIRECT, 0, result);
    call.shade().facingNormal().set(normal);
  }

  @Builtin(
      signature = "color ambient()",
      help = "LOP.Diffuse, summed over the ambient lights and the environment.")
  public static void ambient(Call call, Triple result) {
    sum(call.shade(), Sum.AMBIENT, 0, result);
  }

  @Builtin(
      signature = "color specular(float roughness)",
      help = "LOP.Specular, summed over all the lights.")
  public static void specular(Call call, double roughness, Triple result) {
    sum(call.shade(), Sum.SPECULAR, roughness, result);
  }

  @Builtin(
      signature = "color specular(normal N, vector V, float roughness)",
      help = "The same for any normal, and any direction towards the viewer.")
  public static void specularFor(
      Call call, Triple normal, Triple view, double roughness, Triple result) {
    sumFor(call.shade(), normal, view, Sum.SPECULAR, roughness, result);
  }

  @Builtin(
      signature = "color phong(normal N, vector V, float size)",
      help = "Phong's highlight with that exponent, normalised, summed over all the lights.")
  public static void phong(Call call, Triple normal, Triple view, double exponent, Triple result) {
    sumFor(call.shade(), normal, view, Sum.PHONG, exponent, result);
  }

  @Builtin(
      signature = "color DiffuseIllum(color ptr unshadowed)",
      help = "diffuse(), and what the same samples would give without shadows: for a matte.")
  public static void diffusePair(Call call, Triple unshadowed, Triple result) {
    Switches switches = call.shade().switches();
    boolean shadows = switches.shadows;
    diffuse(call, result);
    switches.shadows = false;
    diffuse(call, unshadowed);
    switches.shadows = shadows;
  }
}
