package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;

/** Lengths, directions and optics. As in RenderMan, an incident vector points at the surface. */
public final class Geometry {

  private Geometry() {}

  @Builtin(signature = "float length(vector v)", help = "The length of a vector.", pure = true)
  public static double length(Call call, Triple v) {
    return v.length();
  }

  @Builtin(
      signature = "float distance(point a, point b)",
      help = "The distance between two points.",
      pure = true)
  public static double distance(Call call, Triple a, Triple b) {
    return a.setDifference(a, b).length();
  }

  @Builtin(
      signature = "vector normalize(vector v)",
      help = "Scales a vector to length 1, unless it is zero.",
      pure = true)
  public static void normalize(Call call, Triple v, Triple result) {
    result.set(v).normalize();
  }

  @Builtin(
      signature = "vector faceforward(vector N, vector I, vector Nref)",
      help = "N, reversed if Nref points the same way as I.",
      pure = true)
  public static void faceforward(
      Call call, Triple normal, Triple incident, Triple reference, Triple result) {
    result.setScaled(normal, incident.dot(reference) > 0 ? -1 : 1);
  }

  @Builtin(
      signature = "vector faceforward(vector N, vector I)",
      help = "N, reversed if it points the same way as I.",
      pure = true)
  public static void faceforward(Call call, Triple normal, Triple incident, Triple result) {
    faceforward(call, normal, incident, normal, result);
  }

  @Builtin(
      signature = "vector reflect(vector I, vector N)",
      help = "Mirrors I, which points at the surface, about the unit normal N.",
      pure = true)
  public static void reflect(Call call, Triple incident, Triple normal, Triple result) {
    result.set(incident).addScaled(normal, -2 * incident.dot(normal));
  }

  @Builtin(
      signature = "vector refract(vector I, vector N, float eta)",
      help =
          "Bends the unit vector I into a surface, where eta is the index it leaves over the index it enters; zero if all is reflected.",
      pure = true)
  public static void refract(Call call, Triple incident, Triple normal, double eta, Triple result) {
    double cosine = incident.dot(normal);
    double squared = 1 - eta * eta * (1 - cosine * cosine);
    if (squared < 0) {
      result.set(0);
    } else {
      double beyond = cosine > 0 ? Math.sqrt(squared) : -Math.sqrt(squared);
      result.setScaled(incident, eta).addScaled(normal, beyond - eta * cosine);
    }
  }

  @Builtin(
      signature = "void fresnel(vector I, normal N, float eta, float ptr Kr, float ptr Kt)",
      help =
          "Sets the parts of unpolarised light that are reflected and transmitted, with I and eta as for refract.")
  public static void fresnel(
      Call call,
      Triple incident,
      Triple normal,
      double eta,
      double[] reflectance,
      double[] transmittance) {
    double cosine = Math.abs(incident.normalize().dot(normal.normalize()));
    double squared = 1 - eta * eta * (1 - cosine * cosine);
    double part = 1;
    if (!(squared <= 0)) {
      double beyond = Math.sqrt(squared);
      double across = (eta * cosine - beyond) / (eta * cosine + beyond);
      double along = (cosine - eta * beyond) / (cosine + eta * beyond);
      part = (across * across + along * along) / 2;
    }
    reflectance[0] = part;
    transmittance[0] = 1 - part;
  }

  @Builtin(
      signature =
          "void fresnel(vector I, normal N, float eta, float ptr Kr, float ptr Kt, vector ptr R, vector ptr T)",
      help = "Also sets the reflected and the transmitted direction.")
  public static void fresnel(
      Call call,
      Triple incident,
      Triple normal,
      double eta,
      double[] reflectance,
      double[] transmittance,
      Triple reflected,
      Triple transmitted) {
    fresnel(call, incident.normalize(), normal.normalize(), eta, reflectance, transmittance);
    reflect(call, incident, normal, reflected);
    refract(call, incident, normal, eta, transmitted);
  }

  @Builtin(
      signature = "float ptlined(point start, point end, point p)",
      help = "The distance from p to the line segment between start and end.",
      pure = true)
  public static double ptlined(Call call, Triple start, Triple end, Triple p) {
    Triple segment = end.setDifference(end, start);
    Triple offset = p.setDifference(p, start);
    double squared = segment.dot(segment);
    double along = squared == 0 ? 0 : Ranges.limit(offset.dot(segment) / squared, 0, 1);
    return offset.addScaled(segment, -along).length();
  }

  @Builtin(
      signature = "point rotate(point p, float angle, point start, point end)",
      help = "Turns p by an angle in radians, right-handed, about the axis from start to end.",
      pure = true)
  public static void rotate(
      Call call, Triple p, double angle, Triple start, Triple end, Triple result) {
    Triple axis = end.setDifference(end, start);
    turn(p.setDifference(p, start), angle, axis, result);
    result.add(start);
  }

  /** Rodrigues' rotation of a vector. It normalises the axis; one of no length turns nothing. */
  static void turn(Triple v, double angle, Triple axis, Triple result) {
    if (axis.normalize().isZero()) {
      result.set(v);
      return;
    }
    double cosine = Math.cos(angle);
    double along = axis.dot(v) * (1 - cosine);
    result.setCross(axis, v).scale(Math.sin(angle)).addScaled(v, cosine).addScaled(axis, along);
  }
}
