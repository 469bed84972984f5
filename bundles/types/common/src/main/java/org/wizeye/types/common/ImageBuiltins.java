package org.wizeye.types.common;

import java.util.List;
import java.util.Locale;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.Wrap;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;

/** Loading images and looking them up. */
public final class ImageBuiltins {
  private ImageBuiltins() {}

  static boolean isSrgb(String encoding) {
    return choose(encoding, "sRGB", "Linear").equals("sRGB");
  }

  private static String choose(String word, String... choices) {
    if (!List.of(choices).contains(word)) {
      throw new WizEyeException(
          "there is no choice " + word + Spelling.advice(word, List.of(choices)));
    }
    return word;
  }

  private static Wrap wrap(String word) {
    return Wrap.valueOf(choose(word, "Repeat", "Clamp", "Mirror").toUpperCase(Locale.ROOT));
  }

  @Builtin(
      signature = "int LoadImage(string file)",
      help = "A handle for an sRGB image that repeats; 0 and a warning if it cannot be read.")
  public static int load(Call call, String file) {
    return loadAs(call, file, "sRGB", "Repeat", "Repeat", "Linear");
  }

  @Builtin(
      signature =
          "int LoadImage(string file, string encoding, string wrapS, string wrapT, string filter)",
      help =
          "The same with choices: sRGB or Linear; Repeat, Clamp or Mirror each way; Linear or"
              + " Nearest. HDR and EXR files are always linear.")
  public static int loadAs(
      Call call, String file, String encoding, String wrapS, String wrapT, String filter) {
    return ImageHandles.images(call)
        .texture(file, isSrgb(encoding))
        .map(texture -> keepView(call, texture, wrapS, wrapT, filter))
        .orElse(0);
  }

  private static int keepView(
      Call call, Texture texture, String wrapS, String wrapT, String filter) {
    boolean nearest = choose(filter, "Linear", "Nearest").equals("Nearest");
    return call.keep(new ImageHandles.View(texture, wrap(wrapS), wrap(wrapT), nearest));
  }

  @Builtin(
      signature = "int LoadHdrImage(string file)",
      help = "Like LoadImage, but the values are taken as linear whatever the format.")
  public static int loadHdr(Call call, String file) {
    return ImageHandles.keep(call, ImageHandles.images(call).texture(file, false), Wrap.REPEAT);
  }

  @Builtin(
      signature = "int I_LoadMap(string file)",
      help =
          "A handle for one linear channel, which reads as a grey and is clamped at its edges: the"
              + " file's depth, or else its grey or red. 0 and a warning if it cannot be read.")
  public static int loadMap(Call call, String file) {
    return loadChannel(call, file, "");
  }

  @Builtin(
      signature = "int I_LoadMap(string file, string channel)",
      help = "The same for R, G, B or A, or for any channel of an EXR, such as shadow.R.")
  public static int loadChannel(Call call, String file, String channel) {
    return ImageHandles.keep(call, ImageHandles.images(call).map(file, channel), Wrap.CLAMP);
  }

  @Builtin(
      signature = "int ViewImage(int image, string wrapS, string wrapT, string filter)",
      help = "Another handle for the same pixels, with LoadImage's choices of wrap and filter.")
  public static int view(Call call, int image, String wrapS, String wrapT, String filter) {
    var _ = ParameterBuiltins.setup(call); // While shading, handles would pile up.
    return keepView(call, ImageHandles.texture(call, image), wrapS, wrapT, filter);
  }

  @Builtin(
      signature = "int LoadPanorama(string file)",
      help = "A handle for a latitude-longitude image. If it cannot be read, the frame fails.")
  public static int loadPanorama(Call call, String file) {
    Texture texture = ParameterBuiltins.setup(call).requiredTexture(file, true);
    return call.keep(new ImageHandles.View(texture, Wrap.REPEAT, Wrap.CLAMP, false));
  }

  @Builtin(signature = "int GetImageWidth(int image)", help = "In pixels.")
  public static int width(Call call, int image) {
    return ImageHandles.texture(call, image).width();
  }

  @Builtin(signature = "int GetImageHeight(int image)", help = "In pixels.")
  public static int height(Call call, int image) {
    return ImageHandles.texture(call, image).height();
  }

  @Builtin(
      signature = "color texture(int image, float s, float t, float width)",
      help = "The linear colour, averaged over a square of that width. t is 0 at the top.")
  public static void colour(Call call, int image, double s, double t, double width, Triple result) {
    result.set(ImageHandles.lookUp(call, image, s, t, width).colour);
  }

  @Builtin(
      signature = "float texture_alpha(int image, float s, float t, float width)",
      help = "The image's alpha, likewise.")
  public static double alpha(Call call, int image, double s, double t, double width) {
    return ImageHandles.lookUp(call, image, s, t, width).alpha;
  }

  @Builtin(
      signature = "color GetImagePixel(int image, int x, int y)",
      help = "One pixel's linear colour, not multiplied by alpha. 0, 0 is at the top left.")
  public static void pixel(Call call, int image, int x, int y, Triple result) {
    result.set(ImageHandles.pixel(call, image, x, y).colour);
  }

  @Builtin(signature = "float GetImageAlpha(int image, int x, int y)", help = "One pixel's alpha.")
  public static double pixelAlpha(Call call, int image, int x, int y) {
    return ImageHandles.pixel(call, image, x, y).alpha;
  }
}
