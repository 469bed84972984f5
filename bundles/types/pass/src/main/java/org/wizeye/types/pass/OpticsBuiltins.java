package org.wizeye.types.pass;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.render.Optics;
import org.wizeye.api.render.PassContext;

/** A PassOP's lens, shutter and choice of animation. */
@Callers("PassOP")
public final class OpticsBuiltins {
  private OpticsBuiltins() {}

  private static Optics optics(Call call) {
    return call.host(PassContext.class, "while a pass runs").optics();
  }

  @Builtin(
      signature = "void SetAperture(float diameter, int blades)",
      help = "Opens the lens, in scene units; 0 is a pinhole. 3 or more blades make it a polygon.")
  public static void aperture(Call call, double diameter, int blades) {
    optics(call).aperture(diameter, blades);
  }

  @Builtin(
      signature = "void SetFStop(float number)",
      help =
          "Opens the lens as a full-frame camera's, in a scene of metres, unless SetAperture has. 0 is a pinhole.")
  public static void fStop(Call call, double number) {
    optics(call).fStop(number);
  }

  @Builtin(
      signature = "void SetFocusDistance(float distance)",
      help =
          "What is sharp, along the camera's axis. 0 takes what is seen nearest the picture's middle.")
  public static void focus(Call call, double distance) {
    optics(call).focus(distance);
  }

  @Builtin(
      signature = "void SetFocusObject(string name)",
      help = "Keeps an object, camera or lamp sharp, whatever the focus distance. \"\" is none.")
  public static void focusOn(Call call, String name) {
    optics(call).focusOn(name);
  }

  @Builtin(
      signature = "void SetShutter(float open, float close, int steps)",
      help =
          "Blurs movement between two times, in frames from this one, as so many straight steps.")
  public static void shutter(Call call, double open, double close, int steps) {
    optics(call).shutter(open, close, steps);
  }

  @Builtin(
      signature = "void SetMotionBlur(int camera, int objects)",
      help = "Whose movement an open shutter blurs; both at first.")
  public static void blur(Call call, int camera, int objects) {
    optics(call).blur(camera != 0, objects != 0);
  }

  @Builtin(
      signature = "void SetAnimation(string clip, int loop)",
      help =
          "Plays one of the model's clips. \"\" is the model's own choice, and \"none\" leaves it at rest.")
  public static void animation(Call call, String clip, int loop) {
    optics(call).animation(clip, loop != 0);
  }
}
