package org.wizeye.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Radiance RGBE pictures: flat, run-length encoded in either way, and in any orientation.
 * Like other renderers it ignores the header's EXPOSURE. The reader of TwelveMonkeys refuses flat
 * files.
 */
final class RadianceReader {
  private static final Pattern RESOLUTION =
      Pattern.compile("([-+])([XY]) +(\\d{1,9}) +([-+])(?!\\2)[XY] +(\\d{1,9})");

  /** The exponent's bias, and the eight bits of a mantissa. */
  private static final int EXPONENT_OFFSET = 128 + 8;

  private final ByteBuffer in;

  private RadianceReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  static Texels read(byte[] bytes, Decoding decoding) throws IOException {
    return new RadianceReader(bytes).picture(decoding);
  }

  private Texels picture(Decoding decoding) throws IOException {
    for (String line = line(); !line.isEmpty(); line = line()) {
      if (line.startsWith("FORMAT=") && !line.endsWith("32-bit_rle_rgbe")) {
        throw new IOException("its pixels are not RGBE");
      }
    }
    Matcher resolution = RESOLUTION.matcher(line());
    if (!resolution.matches()) {
      throw new IOException("its header gives no size");
    }
    int count = Integer.parseInt(resolution.group(3));
    int length = Integer.parseInt(resolution.group(5));
    boolean byRows = resolution.group(2).equals("Y");
    boolean fromBottom = resolution.group(byRows ? 1 : 4).equals("+");
    boolean fromRight = resolution.group(byRows ? 4 : 1).equals("-");
    int width = byRows ? length : count;
    int height = byRows ? count : length;
    Texels texels = decoding.allocate(Texels.Depth.FLOAT, width, height);
    // Rows that come from the top, as nearly all do, need not be held.
    boolean inOrder = byRows && !fromBottom;
    byte[][] scanlines = new byte[inOrder ? 0 : count][];
    decoding.reserve(4L * length * scanlines.length);
    for (int index = 0; index < scanlines.length; index++) {
      scanlines[index] = scanline(length);
    }
    float[] rgba = new float[4 * width];
    for (int y = 0; y < height; y++) {
      int row = fromBottom ? height - 1 - y : y;
      byte[] next = inOrder ? scanline(length) : null;
      for (int x = 0; x < width; x++) {
        int column = fromRight ? width - 1 - x : x;
        byte[] rgbe = next != null ? next : scanlines[byRows ? row : column];
        decode(rgbe, 4 * (byRows ? column : row), rgba, 4 * x);
      }
      texels.setRow(y, rgba);
    }
    return texels;
  }

  private static void decode(byte[] rgbe, int from, float[] rgba, int to) {
    int exponent = rgbe[from + 3] & 0xff;
    float scale = exponent == 0 ? 0 : Math.scalb(1f, exponent - EXPONENT_OFFSET);
    rgba[to] = (rgbe[from] & 0xff) * scale;
    rgba[to + 1] = (rgbe[from + 1] & 0xff) * scale;
    rgba[to + 2] = (rgbe[from + 2] & 0xff) * scale;
    rgba[to + 3] = 1;
  }

  private String line() {
    StringBuilder line = new StringBuilder();
    for (int next = in.get(); next != '\n'; next = in.get()) {
      line.append((char) (next & 0xff));
    }
    return line.toString().strip();
  }

  private byte[] scanline(int length) throws IOException {
    byte[] rgbe = new byte[4 * length];
    int start = in.mark().getInt();
    // The bytes 2, 2 and a 15-bit length announce runs, a channel at a time.
    if (length >= 8 && length < 0x8000 && (start & 0xffff8000) == 0x02020000) {
      if ((start & 0x7fff) != length) {
        throw new IOException("a scanline has the wrong length");
      }
      for (int channel = 0; channel < 4; channel++) {
        readChannel(rgbe, channel);
      }
    } else {
      in.reset();
      readPixels(rgbe);
    }
    return rgbe;
  }

  private void readChannel(byte[] rgbe, int channel) {
    int at = channel;
    while (at < rgbe.length) {
      int code = in.get() & 0xff;
      boolean run = code > 128;
      byte repeated = run ? in.get() : 0;
      for (int left = run ? code - 128 : code; left > 0; left--, at += 4) {
        rgbe[at] = run ? repeated : in.get();
      }
    }
  }

  /** The pixel 1, 1, 1, n repeats the one before; several in a row are digits, lowest first. */
  private void readPixels(byte[] rgbe) {
    ByteBuffer out = ByteBuffer.wrap(rgbe);
    int shift = 0;
    while (out.hasRemaining()) {
      int pixel = in.getInt();
      if ((pixel >>> 8) == 0x010101 && out.position() > 0) {
        int previous = out.getInt(out.position() - 4);
        for (long left = (pixel & 0xffL) << shift; left > 0; left--) {
          out.putInt(previous);
        }
        shift += 8;
      } else {
        out.putInt(pixel);
        shift = 0;
      }
    }
  }
}
