package org.wizeye.types.common;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.shading.PassFacts;

/** What every program may know of its frame and pass, as it prepares and as it shades. */
public final class FrameVariables {
  private FrameVariables() {}

  static PassFacts pass(Call call) {
    return call.shading()
        ? call.shade().pixel().pass()
        : call.host(Setup.class, "in an operator").pass();
  }

  @Variable(signature = "float R_CurFrame", help = "The number of the frame.")
  public static double frame(Call call) {
    return call.frame();
  }

  @Variable(signature = "float R_FrameRate", help = "Frames a second.")
  public static double frameRate(Call call) {
    return pass(call).frameRate();
  }

  @Builtin(signature = "float CurTime()", help = "In seconds: R_CurFrame / R_FrameRate.")
  public static double time(Call call) {
    return call.frame() / frameRate(call);
  }

  @Variable(signature = "int R_Width", help = "The picture's width in pixels.")
  public static int width(Call call) {
    return pass(call).width();
  }

  @Variable(signature = "int R_Height", help = "The picture's height in pixels.")
  public static int height(Call call) {
    return pass(call).height();
  }

  @Variable(signature = "string R_Method", help = "The name of the pass's rendering method.")
  public static String method(Call call) {
    return pass(call).method();
  }

  @Variable(signature = "int R_Samples", help = "The most samples in a pixel.")
  public static int samples(Call call) {
    return pass(call).samples();
  }

  @Variable(signature = "int R_TraceDepth", help = "The pass's bounces after the first hit.")
  public static int depth(Call call) {
    return pass(call).depth();
  }

  @Builtin(signature = "int Antialias()", help = "Whether a pixel may get more than one sample.")
  public static int antialiased(Call call) {
    return pass(call).antialiased() ? 1 : 0;
  }

  @Builtin(signature = "int InMtlEditor()", help = "Whether the picture is a material's preview.")
  public static int inMaterialEditor(Call call) {
    return pass(call).inMaterialEditor() ? 1 : 0;
  }

  @Builtin(
      signature = "int IsAdaptiveSampling()",
      help = "Whether a pre-pass picks the pixels that get all the samples.")
  public static int adaptive(Call call) {
    return pass(call).adaptive() ? 1 : 0;
  }
}
