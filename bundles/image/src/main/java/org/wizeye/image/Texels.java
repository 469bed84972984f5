package org.wizeye.image;

import org.wizeye.api.image.TextureLookup;

/**
 * The storage of one level of a texture, with straight alpha. Filtering and decoding reach texels
 * through this alone. It is filled by one thread, and after that only read.
 */
interface Texels {
  /** How finely a channel is stored. */
  enum Depth {
    BYTE(4),
    SHORT(8),
    FLOAT(16);

    private final int texelBytes;

    Depth(int texelBytes) {
      this.texelBytes = texelBytes;
    }

    /** Empty storage that holds values as they are given. */
    Texels allocate(int width, int height) {
      Memory.require(width, height, texelBytes);
      return switch (this) {
        case BYTE -> new ByteTexels(width, height);
        case SHORT -> new ShortTexels(width, height);
        case FLOAT -> new FloatTexels(width, height);
      };
    }
  }

  int width();

  int height();

  /** Adds a texel's linear colour and its alpha, times a weight, to the lookup's answer. */
  void add(int x, int y, double weight, TextureLookup sum);

  /** Reads a row as linear red, green, blue and alpha. */
  void getRow(int y, float[] rgba);

  /** Stores a row of linear red, green, blue and alpha: from 0 to 1, unless it holds floats. */
  void setRow(int y, float[] rgba);

  /** The same storage with its colours taken as sRGB codes. Floats are always linear. */
  Texels asSrgb();

  /** Empty storage of the same depth and encoding. */
  Texels blank(int width, int height);
}
