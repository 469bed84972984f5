package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.image.Canvas;
import org.wizeye.api.image.Images;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** Making images in the cache, changing them and saving them. */
@Topic("Making images")
public final class CanvasBuiltins {
  private CanvasBuiltins() {}

  @Builtin(
      signature = "int CreateImage(int width, int height)",
      help = "A handle for a new image of linear floats in the cache, transparent black.")
  public static int create(Call call, int width, int height) {
    return call.keep(ImageHandles.images(call).create(width, height));
  }

  @Builtin(
      signature = "int CopyImage(int image)",
      help = "A new image with the pixels that another has now.")
  public static int copy(Call call, int image) {
    return call.keep(ImageHandles.images(call).copy(ImageHandles.texture(call, image)));
  }

  @Builtin(
      signature = "int I_LoadImage(string file)",
      help =
          "Loads an sRGB image as the operator's own copy, whose pixels can be set. 0 and a warning"
              + " if it cannot be read.")
  public static int load(Call call, String file) {
    return loadAs(call, file, "sRGB");
  }

  @Builtin(
      signature = "int I_LoadImage(string file, string encoding)",
      help = "The same with a choice of sRGB or Linear.")
  public static int loadAs(Call call, String file, String encoding) {
    Images images = ImageHandles.images(call);
    return images
        .texture(file, ImageBuiltins.isSrgb(encoding))
        .map(texture -> call.keep(images.copy(texture)))
        .orElse(0);
  }

  @Builtin(
      signature = "void SetImagePixel(int image, int x, int y, color value)",
      help = "Sets an opaque pixel. Any threads may set different pixels at once.")
  public static void set(Call call, int image, int x, int y, Triple value) {
    setWithAlpha(call, image, x, y, value, 1);
  }

  @Builtin(
      signature = "void SetImagePixel(int image, int x, int y, color value, float alpha)",
      help = "The same with an alpha, by which the colour is not multiplied.")
  public static void setWithAlpha(Call call, int image, int x, int y, Triple value, double alpha) {
    ImageHandles.canvas(call, image).set(x, y, value.x, value.y, value.z, alpha);
  }

  @Builtin(
      signature = "void SaveImage(int image, string file)",
      help =
          "Writes an EXR, or an 8-bit sRGB PNG. Outside the project and the folders of its outputs"
              + " this needs the permission files.")
  public static void save(Call call, int image, String file) {
    saveAs(call, image, file, "sRGB");
  }

  @Builtin(
      signature = "void SaveImage(int image, string file, string encoding)",
      help = "The same with a choice for PNG: sRGB, or Linear for data in 16 bits.")
  public static void saveAs(Call call, int image, String file, String encoding) {
    ImageHandles.images(call)
        .save(ImageHandles.texture(call, image), file, ImageBuiltins.isSrgb(encoding));
  }

  @Builtin(
      signature = "void FreeImage(int image)",
      help =
          "Frees an image of the operator's own at once; any later use is an error. A shared one is"
              + " left to the cache, and 0 is ignored.")
  public static void free(Call call, int image) {
    if (image != 0 && ImageHandles.texture(call, image) instanceof Canvas canvas) {
      canvas.free();
    }
  }
}
