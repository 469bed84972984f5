package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.PixelContext;

/** The pixel that is being sampled, as WizPL variables. */
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class PixelVariables {
  private PixelVariables() {}

  @Variable(
      signature = "float s_cam",
      help = "The sample's place in the picture, from -1 at the left to 1.")
  public static double screenX(Call call) {
    return call.shade().screenPosition().x;
  }

  @Variable(
      signature = "float t_cam",
      help = "The sample's place in the picture, from -1 at the bottom to 1.")
  public static double screenY(Call call) {
    return call.shade().screenPosition().y;
  }

  @Variable(signature = "float s_img", help = "The sample's place in pixels from the left.")
  public static double imageX(Call call) {
    return call.shade().imagePosition().x;
  }

  @Variable(signature = "float t_img", help = "The sample's place in pixels from the top.")
  public static double imageY(Call call) {
    return call.shade().imagePosition().y;
  }

  @Variable(
      signature = "float SubpxX",
      help = "The sample's place within its pixel, from 0 at the left to below 1.")
  public static double subpixelX(Call call) {
    return call.shade().pixel().subpixel().x;
  }

  @Variable(
      signature = "float SubpxY",
      help = "The sample's place within its pixel, from 0 at the top to below 1.")
  public static double subpixelY(Call call) {
    return call.shade().pixel().subpixel().y;
  }

  @Builtin(
      signature = "point ScreenCoord()",
      help = "The column and row of the sample's pixel, from 0 at the top left.")
  public static void screenCoordinates(Call call, Triple result) {
    PixelContext pixel = call.shade().pixel();
    result.set(pixel.column(), pixel.row(), 0);
  }

  @Builtin(
      signature = "point SurfacePtScreen()",
      help = "The sample's place in pixels from the top left: s_img and t_img.")
  public static void screenPoint(Call call, Triple result) {
    result.set(call.shade().imagePosition());
  }

  @Builtin(
      signature = "void ScreenUV(point ptr uv, vector ptr duv)",
      help =
          "The sample's place, from 0,0 at the lower left to 1,1 at the upper right, and its change"
              + " over one pixel.")
  public static void screenUv(Call call, Triple uv, Triple duv) {
    call.shade().pixel().screenUv(uv, duv);
  }
}
