package org.wizeye.image;

import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import java.util.Map;
import org.wizeye.api.Triple;

/** Writes a picture as it is displayed, in dithered 8-bit sRGB. */
final class PngWriter {

  private final Picture picture;
  private final Display display;

  private final int channels;
  private final Triple colour = new Triple();

  private PngWriter(Picture picture, Display display) {
    this.picture = picture;
    this.display = display;

    channels = isOpaque(picture) ? 3 : 4;
  }

  static void write(
      Picture picture, Display display, Map<String, String> metadata, WritableByteChannel out)
      throws IOException {
    PngWriter writer = new PngWriter(picture, display);
    PngStream.Layout layout =
        new PngStream.Layout(picture.width(), picture.height(), writer.channels, true);
    PngStream.write(layout, writer::quantise, metadata, out);
  }

  private static boolean isOpaque(Picture picture) {
    for (int y = 0; y < picture.height(); y++) {
      for (float alpha : picture.row(y, 3)) {
        if (alphaCode(alpha) < 255) {
          return false;
        }
      }
    }
    return true;
  }

  private static int alphaCode(float alpha) {
    return alpha >= 1 ? 255 : alpha > 0 ? (int) (alpha * 255 + 0.5f) : 0;
  }

  private void quantise(int y, byte[] codes) {
    float[] red = picture.row(y, 0);
    float[] green = picture.row(y, 1);
    float[] blue = picture.row(y, 2);
    float[] alpha = picture.row(y, 3);
    for (int x = 0, at = channels; x < red.length; x++, at += channels) {
      double straighten = alpha[x] > 0 ? 1.0 / alpha[x] : 0;
      display.apply(colour.set(red[x] * straighten, green[x] * straighten, blue[x] * straighten));
      float dither = dither(x, y);
      codes[at] = code(colour.x, dither);
      codes[at + 1] = code(colour.y, dither);
      codes[at + 2] = code(colour.z, dither);
      if (channels == 4) {
        codes[at + 3] = (byte) alphaCode(alpha[x]);
      }
    }
  }

  private static byte code(double linear, float dither) {
    return (byte) (int) (Srgb.encode((float) linear) * 255 + dither);
  }

  /**
   * An even spread of thresholds from a two-dimensional low-discrepancy sequence. They stop short
   * of 0 and 1, so that black, white and every other exact code stay free of noise.
   */
  private static float dither(int x, int y) {
    int phase = x * 0xc13fa9a9 + y * 0x91e10da5;
    return 0.5f + phase * (0.98f * 0x1p-32f);
  }
}
