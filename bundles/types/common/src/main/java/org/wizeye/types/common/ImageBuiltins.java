package org.wizeye.types.common;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.image.Wrap;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;

/** Loading images and looking them up. */
public final class ImageBuiltins {
  private ImageBuiltins() {}

  /** A texture, with the way in which one handle reads it. */
  private record Image(Texture texture, Wrap wrapS, Wrap wrapT, boolean nearest) {}

  private static Image image(Call call, int handle) {
    return call.kept(handle, Image.class, "an image");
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
    boolean srgb = choose(encoding, "sRGB", "Linear").equals("sRGB");
    boolean nearest = choose(filter, "Linear", "Nearest").equals("Nearest");
    Optional<Texture> texture = ParameterBuiltins.setup(call).texture(file, srgb);
    return texture.isPresent()
        ? call.keep(new Image(texture.get(), wrap(wrapS), wrap(wrapT), nearest))
        : 0;
  }

  @Builtin(
      signature = "int LoadPanorama(string file)",
      help = "A handle for a latitude-longitude image. If it cannot be read, the frame fails.")
  public static int loadPanorama(Call call, String file) {
    Texture texture = ParameterBuiltins.setup(call).requiredTexture(file, true);
    return call.keep(new Image(texture, Wrap.REPEAT, Wrap.CLAMP, false));
  }

  @Builtin(signature = "int GetImageWidth(int image)", help = "In pixels.")
  public static int width(Call call, int image) {
    return image(call, image).texture().width();
  }

  @Builtin(signature = "int GetImageHeight(int image)", help = "In pixels.")
  public static int height(Call call, int image) {
    return image(call, image).texture().height();
  }

  @Builtin(
      signature = "color texture(int image, float s, float t, float width)",
      help = "The linear colour, averaged over a square of that width. t is 0 at the top.")
  public static void colour(Call call, int image, double s, double t, double width, Triple result) {
    result.set(lookUp(call, image, s, t, width).colour);
  }

  @Builtin(
      signature = "float texture_alpha(int image, float s, float t, float width)",
      help = "The image's alpha, likewise.")
  public static double alpha(Call call, int image, double s, double t, double width) {
    return lookUp(call, image, s, t, width).alpha;
  }

  private static TextureLookup lookUp(Call call, int handle, double s, double t, double width) {
    Image image = image(call, handle);
    TextureLookup lookup = call.shade().textureLookup();
    lookup.s = s;
    lookup.t = t;
    lookup.width = call.shade().switches().filterMaps ? width : 0;
    lookup.wrapS = image.wrapS();
    lookup.wrapT = image.wrapT();
    lookup.nearest = image.nearest();
    image.texture().sample(lookup);
    return lookup;
  }
}
