package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.ShadeContext;

/** What shading may leave out, and what operators tell each other about a point. */
@Topic("Shading switches")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class ShadingSwitches {
  private ShadingSwitches() {}

  @Variable(
      signature = "int bShadowMode",
      help = "Whether the point is shaded only for what it lets through of a shadow ray.")
  public static int shadowMode(Call call) {
    return call.shade().shadowMode() ? 1 : 0;
  }

  @Variable(
      signature = "int bDoMaps",
      setter = "setMaps",
      help = "Whether layers apply at this point.")
  public static int maps(Call call) {
    return call.shade().switches().maps ? 1 : 0;
  }

  public static void setMaps(Call call, int on) {
    call.shade().switches().maps = on != 0;
  }

  @Variable(
      signature = "int bFilterMaps",
      setter = "setFilterMaps",
      help = "Whether textures and layers average over the sample's width.")
  public static int filterMaps(Call call) {
    return call.shade().switches().filterMaps ? 1 : 0;
  }

  public static void setFilterMaps(Call call, int on) {
    call.shade().switches().filterMaps = on != 0;
  }

  @Variable(
      signature = "int bShadows",
      setter = "setShadows",
      help = "Whether lights cast shadows on this point.")
  public static int shadows(Call call) {
    return call.shade().switches().shadows ? 1 : 0;
  }

  public static void setShadows(Call call, int on) {
    call.shade().switches().shadows = on != 0;
  }

  @Builtin(
      signature = "float GetIOR()",
      help = "The index of refraction that an operator has given this point; 1 at first.")
  public static double index(Call call) {
    return call.shade().indexOfRefraction();
  }

  @Builtin(signature = "void SetIOR(float index)", help = "Sets it.")
  public static void setIndex(Call call, double index) {
    call.shade().indexOfRefraction(index);
  }

  @Builtin(signature = "normal OrigNormal()", help = "Nf before any operator changed it.")
  public static void originalNormal(Call call, Triple result) {
    call.shade().originalNormal(result);
  }

  @Builtin(signature = "vector OrigView()", help = "I before any operator changed it.")
  public static void originalView(Call call, Triple result) {
    call.shade().originalView(result);
  }

  @Builtin(
      signature = "vector ReflectVector()",
      help = "The way that the ray goes on if it is mirrored about Nf.")
  public static void reflected(Call call, Triple result) {
    ShadeContext context = call.shade();
    result
        .setScaled(context.facingNormal(), 2 * context.facingNormal().dot(context.view()))
        .addScaled(context.view(), -1);
  }

  @Builtin(
      signature = "vector RefractVector(float index)",
      help =
          "The way that it goes on into a solid of that index, or out of it at a back face. If it cannot leave, it is mirrored.")
  public static void refracted(Call call, double index, Triple result) {
    ShadeContext context = call.shade();
    double ratio = context.backFace() ? index : 1 / index;
    double cosine = context.facingNormal().dot(context.view());
    double squared = 1 - ratio * ratio * (1 - cosine * cosine);
    if (squared < 0) {
      reflected(call, result);
    } else {
      result
          .setScaled(context.view(), -ratio)
          .addScaled(context.facingNormal(), ratio * cosine - Math.sqrt(squared));
    }
  }

  @Builtin(signature = "vector RefractVector()", help = "The same with GetIOR().")
  public static void refractedByOwnIndex(Call call, Triple result) {
    refracted(call, index(call), result);
  }

  @Builtin(
      signature = "color MOP.Func(string name, ptr ...)",
      help = "Calls an export of the point's material, and gives the result as a triple.")
  public static void callMaterial(Call call, String name, Object[] arguments, Triple result) {
    call.shade().surface().invoke(name, arguments, result);
  }

  @Builtin(signature = "float MOP.fFunc(string name, ptr ...)", help = "The same for a number.")
  public static double callMaterialForNumber(Call call, String name, Object[] arguments) {
    callMaterial(call, name, arguments, call.result);
    return call.result.x;
  }
}
