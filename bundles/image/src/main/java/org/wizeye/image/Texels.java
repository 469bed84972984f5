package org.wizeye.image;

import java.util.concurrent.CancellationException;
import org.wizeye.api.image.TextureLookup;

/**
 * One level of a texture, with straight alpha. Filtering and decoding reach texels through this
 * alone. Each subclass is one way to pack a texel into the words of a tile.
 */
abstract sealed class Texels permits ByteTexels, ShortTexels, FloatTexels, MapTexels {
  /** How finely a channel is stored. */
  enum Depth {
    BYTE,
    SHORT,
    FLOAT;

    /** Empty storage that holds values as they are given. */
    Texels allocate(TileStore store, int width, int height) {
      return switch (this) {
        case BYTE -> new ByteTexels(store, width, height);
        case SHORT -> new ShortTexels(store, width, height);
        case FLOAT -> new FloatTexels(store, width, height);
      };
    }
  }

  /** Takes rows of linear red, green, blue and alpha. */
  interface Rows {
    void accept(int y, float[] rgba);
  }

  final Sheet sheet;

  /** The tiles that {@link #setRow} is filling. The store gets them when they are whole. */
  private int[][] strip = {};

  Texels(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Adds the linear colour and the alpha at a place in a tile, times a weight, to the answer. */
  abstract void add(int[] tile, int place, double weight, TextureLookup sum);

  /** Reads a run of texels as linear red, green, blue and alpha, into the floats from an index. */
  abstract void unpack(int[] tile, int place, int count, float[] rgba, int start);

  /** The reverse. Values lie from 0 to 1, unless it holds floats. */
  abstract void pack(float[] rgba, int start, int count, int[] tile, int place);

  /** The same storage with its colours taken as sRGB codes. Floats are always linear. */
  abstract Texels asSrgb();

  /** Empty storage of the same depth and encoding. */
  abstract Texels blank(int width, int height);

  final int width() {
    return sheet.width();
  }

  final int height() {
    return sheet.height();
  }

  final void add(int x, int y, double weight, TextureLookup sum) {
    add(sheet.tile(x, y), sheet.place(x, y), weight, sum);
  }

  /** Passes on every row from the top. An interrupt cancels it. */
  final void readRows(Rows rows) {
    float[] rgba = new float[4 * width()];
    int[][] tiles = {};
    for (int y = 0; y < height(); y++) {
      if (y % Sheet.SIDE == 0) {
        heedInterrupt();
        tiles = sheet.peekStrip(y);
      }
      for (int x = 0; x < width(); x += Sheet.SIDE) {
        unpack(tiles[x / Sheet.SIDE], sheet.place(0, y), run(x), rgba, 4 * x);
      }
      rows.accept(y, rgba);
    }
  }

  /** Stores a row. One thread gives each once, from the top, before anything is read. */
  final void setRow(int y, float[] rgba) {
    if (y % Sheet.SIDE == 0) {
      heedInterrupt();
      strip = sheet.blankStrip();
    }
    for (int x = 0; x < width(); x += Sheet.SIDE) {
      pack(rgba, 4 * x, run(x), strip[x / Sheet.SIDE], sheet.place(0, y));
    }
    if ((y + 1) % Sheet.SIDE == 0 || y + 1 == height()) {
      sheet.adoptStrip(y, strip);
      strip = new int[0][];
    }
  }

  private int run(int left) {
    return Math.min(Sheet.SIDE, width() - left);
  }

  static void heedInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
