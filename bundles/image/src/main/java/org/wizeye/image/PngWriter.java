package org.wizeye.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.wizeye.api.Triple;
import org.wizeye.api.WholeFile;

/**
 * Writes 8-bit sRGB PNG, a row at a time. ImageIO would need the whole picture in one array, and
 * takes longer to load than this takes to write a thumbnail.
 */
final class PngWriter {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte RGB = 2;
  private static final byte RGBA = 6;
  private static final byte AVERAGE_FILTER = 3;
  private static final byte PERCEPTUAL_INTENT = 0;

  private final Picture picture;
  private final Display display;
  private final WritableByteChannel out;
  private final int channels;
  private final Triple colour = new Triple();
  private final ByteBuffer compressed = ByteBuffer.allocate(1 << 16);

  private PngWriter(Picture picture, Display display, WritableByteChannel out) {
    this.picture = picture;
    this.display = display;
    this.out = out;
    channels = isOpaque(picture) ? 3 : 4;
  }

  static void write(
      Picture picture, Display display, Map<String, String> metadata, WritableByteChannel out)
      throws IOException {
    PngWriter writer = new PngWriter(picture, display, out);
    writer.header();
    for (Map.Entry<String, String> text : metadata.entrySet()) {
      writer.text(text.getKey(), text.getValue());
    }
    writer.pixels();
    writer.chunk("IEND", ByteBuffer.allocate(0));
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

  private void header() throws IOException {
    WholeFile.writeFully(ByteBuffer.allocate(Long.BYTES).putLong(0, SIGNATURE), out);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    chunk("IHDR", header.put((byte) 8).put(channels == 3 ? RGB : RGBA).rewind());
    chunk("sRGB", ByteBuffer.wrap(new byte[] {PERCEPTUAL_INTENT}));
  }

  private void text(String name, String value) throws IOException {
    if (StandardCharsets.US_ASCII.newEncoder().canEncode(value)) {
      chunk("tEXt", StandardCharsets.US_ASCII.encode(name + "\0" + value));
    } else {
      // Uncompressed, with no language and no translated name.
      chunk("iTXt", StandardCharsets.UTF_8.encode(name + "\0\0\0\0\0" + value));
    }
  }

  private void pixels() throws IOException {
    // A row of codes starts with a black pixel, which the filter takes as left of the first.
    int length = Math.multiplyExact(picture.width() + 1, channels);
    byte[][] rows = new byte[2][length];
    byte[] filtered = new byte[1 + length - channels];
    try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
      for (int y = 0; y < picture.height(); y++) {
        quantise(y, rows[y & 1]);
        filter(rows[y & 1], rows[~y & 1], filtered);
        deflater.setInput(filtered);
        while (!deflater.needsInput()) {
          drain(deflater);
        }
      }
      deflater.finish();
      while (!deflater.finished()) {
        drain(deflater);
      }
    }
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

  private void filter(byte[] row, byte[] above, byte[] filtered) {
    filtered[0] = AVERAGE_FILTER;
    for (int at = channels; at < row.length; at++) {
      int predicted = ((row[at - channels] & 0xff) + (above[at] & 0xff)) >> 1;
      filtered[1 + at - channels] = (byte) (row[at] - predicted);
    }
  }

  private void drain(Deflater deflater) throws IOException {
    deflater.deflate(compressed);
    if (!compressed.hasRemaining() || deflater.finished()) {
      chunk("IDAT", compressed.flip());
      compressed.clear();
    }
  }

  private void chunk(String type, ByteBuffer data) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(data.remaining() + 12).putInt(data.remaining());
    chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), Integer.BYTES, chunk.position() - Integer.BYTES);
    WholeFile.writeFully(chunk.putInt((int) checksum.getValue()).flip(), out);
  }
}
