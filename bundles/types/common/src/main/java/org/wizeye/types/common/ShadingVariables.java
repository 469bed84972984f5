package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Variable;

/** The point and its ray, as WizPL variables. */
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class ShadingVariables {
  private ShadingVariables() {}

  @Variable(
      signature = "point P",
      setter = "move",
      help = "The point, in world space. Lights, rays and layers go by where it is put.")
  public static Triple position(Call call) {
    return call.shade().position();
  }

  public static void move(Call call, Triple position) {
    call.shade().movePoint(position);
  }

  @Variable(signature = "normal Ng", help = "The triangle's normal, on its front.")
  public static Triple geometricNormal(Call call) {
    return call.shade().geometricNormal();
  }

  @Variable(signature = "normal N", help = "The interpolated normal, on the front.")
  public static Triple normal(Call call) {
    return call.shade().normal();
  }

  @Variable(
      signature = "normal Nf",
      writable = true,
      help = "The shading normal on the viewer's side. Change it to bump the surface.")
  public static Triple facingNormal(Call call) {
    return call.shade().facingNormal();
  }

  @Variable(
      signature = "vector I",
      writable = true,
      help = "The unit vector from the point back along the ray, towards the viewer.")
  public static Triple view(Call call) {
    return call.shade().view();
  }

  @Variable(
      signature = "color Ci",
      writable = true,
      help = "The result of shading, already multiplied by Oi.")
  public static Triple colour(Call call) {
    return call.shade().colour();
  }

  @Variable(signature = "color Oi", writable = true, help = "The opacity.")
  public static Triple opacity(Call call) {
    return call.shade().opacity();
  }

  @Variable(signature = "point E", help = "Where the camera ray starts.")
  public static Triple eye(Call call) {
    return call.shade().eye();
  }

  @Variable(signature = "vector Cm", help = "The direction of the camera ray.")
  public static Triple cameraDirection(Call call) {
    return call.shade().cameraDirection();
  }

  @Variable(
      signature = "float s",
      setter = "setS",
      help = "The first texture coordinate, from 0 at an image's left.")
  public static double s(Call call) {
    return call.shade().coordinates().x;
  }

  @Variable(
      signature = "float t",
      setter = "setT",
      help = "The second texture coordinate, from 0 at an image's top.")
  public static double t(Call call) {
    return call.shade().coordinates().y;
  }

  public static void setS(Call call, double s) {
    call.shade().coordinates().x = s;
  }

  public static void setT(Call call, double t) {
    call.shade().coordinates().y = t;
  }

  @Variable(
      signature = "float STWidth",
      setter = "setWidth",
      help = "The width of the sample in the units of s and t.")
  public static double width(Call call) {
    return call.shade().coordinates().z;
  }

  public static void setWidth(Call call, double width) {
    call.shade().coordinates().z = width;
  }

  @Variable(
      signature = "color Cs",
      writable = true,
      help = "The surface's own colour, which a material sets for its properties. It starts white.")
  public static Triple surfaceColour(Call call) {
    return call.shade().surface().colour();
  }

  @Variable(
      signature = "color Cleft",
      writable = true,
      help = "The part of the light that the properties so far have left. It starts at 1.")
  public static Triple left(Call call) {
    return call.shade().surface().left();
  }

  @Variable(signature = "int bOutsideRay", help = "Whether the ray met nothing.")
  public static int outside(Call call) {
    return call.shade().face().exists() ? 0 : 1;
  }

  @Variable(
      signature = "int bTraceEnd",
      help = "Whether the depth limit is reached, so that trace gives black.")
  public static int traceEnd(Call call) {
    return call.shade().depth() <= 0 ? 1 : 0;
  }

  @Variable(
      signature = "int TraceLevel",
      help = "0 for a camera ray, and one more for each trace that led here.")
  public static int traceLevel(Call call) {
    return call.shade().traceLevel();
  }

  @Variable(signature = "int bBackFace", help = "Whether the ray met the back of the triangle.")
  public static int backFace(Call call) {
    return call.shade().backFace() ? 1 : 0;
  }

  @Variable(signature = "float RayLength", help = "The distance from where the ray started.")
  public static double rayLength(Call call) {
    return call.shade().rayLength();
  }

  @Variable(
      signature = "float RayWidth",
      help = "The ray's width: a length at a hit, an angle for a ray that met nothing.")
  public static double rayWidth(Call call) {
    return call.shade().rayWidth();
  }
}
