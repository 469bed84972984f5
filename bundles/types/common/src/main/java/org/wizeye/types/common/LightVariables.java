package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.LightSetup;
import org.wizeye.api.shading.Lighting;

/** The current light and its samples. */
@Topic("Lights")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class LightVariables {
  private LightVariables() {}

  static Lighting lighting(Call call) {
    return call.shade().lighting();
  }

  static LightSetup preparing(Call call) {
    return call.host(LightSetup.class, "while shading, or while a light prepares");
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
      help = "Sets L, Cl and Ps for each sample of the current light that reaches the point.")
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
      help =
          "In forlsamples: the irradiance on a surface that faces the sample. It has shadows, except in the light's own functions.")
  public static Triple irradiance(Call call) {
    return lighting(call).irradiance();
  }

  @Variable(
      signature = "point Ps",
      help = "In forlsamples and Visibility: where the sample is; 1e30 away on a distant light.")
  public static Triple samplePosition(Call call) {
    return lighting(call).samplePosition();
  }

  @Variable(
      signature = "vector CurLight.UV",
      help =
          "Its place on the light: from 0 to 1 along a line or the sides of an area, s and t on a surface, or the number of a point.")
  public static Triple sampleCoordinates(Call call) {
    return lighting(call).sampleCoordinates();
  }

  @Variable(
      signature = "string CurLight.Name",
      help = "The current light's name; also that of the LOP that is preparing.")
  public static String name(Call call) {
    return call.shading() ? lighting(call).name() : preparing(call).lampName();
  }

  @Variable(signature = "int CurLight.Num", help = "The current light's number, from 0.")
  public static int number(Call call) {
    return lighting(call).current();
  }

  @Variable(signature = "int nLights", help = "How many lights foreach(Light) goes through.")
  public static int count(Call call) {
    return lighting(call).count();
  }

  @Variable(
      signature = "point CurLight.From",
      help = "The middle of its shape, or zero. While an LOP prepares, where its lamp stands.")
  public static Triple from(Call call) {
    return call.shading() ? lighting(call).position() : preparing(call).pointToWorld(new Triple());
  }

  @Variable(
      signature = "vector CurLight.To",
      help =
          "The way that it shines, or zero. While an LOP prepares, the way that its lamp points.")
  public static Triple to(Call call) {
    return call.shading()
        ? lighting(call).axis()
        : preparing(call).vectorToWorld(new Triple(0, 0, -1));
  }

  @Variable(
      signature = "color CurLight.Color",
      help = "Its LightColor; white for the emitters and the environment.")
  public static Triple colour(Call call) {
    return lighting(call).colour();
  }

  @Variable(
      signature = "int CurLight.IsSeenByRays",
      help = "Whether traced rays see the light, so that a reflection shows its highlight.")
  public static int seenByRays(Call call) {
    return lighting(call).seenByRays() ? 1 : 0;
  }

  @Variable(
      signature = "int CurLight.IsAmbient",
      help = "Whether the light comes from all sides, as the environment does.")
  public static int ambient(Call call) {
    return lighting(call).ambient() ? 1 : 0;
  }

  @Variable(signature = "int CurLight.IsDistant", help = "Whether it is infinitely far away.")
  public static int distant(Call call) {
    return lighting(call).distant() ? 1 : 0;
  }
}
