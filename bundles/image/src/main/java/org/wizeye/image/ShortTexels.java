package org.wizeye.image;

import org.wizeye.api.image.TextureLookup;

/** Sixteen bits a channel: red and green in one int, blue and alpha in the next. */
final class ShortTexels extends Texels {
  private static final Codes LINEAR = new Codes(16, false);
  private static final Codes SRGB = new Codes(16, true);

  private final Codes colour;

  ShortTexels(TileStore store, int width, int height) {
    this(new Sheet(store, width, height, 2, Sheet.ZEROS), LINEAR);
  }

  private ShortTexels(Sheet sheet, Codes colour) {
    super(sheet);
    this.colour = colour;
  }

  @Override
  void add(int[] tile, int place, double weight, TextureLookup sum) {
    int first = tile[2 * place];
    int second = tile[2 * place + 1];
    sum.colour.x += weight * colour.decode(first & 0xffff);
    sum.colour.y += weight * colour.decode(first >>> 16);
    sum.colour.z += weight * colour.decode(second & 0xffff);
    sum.alpha += weight * LINEAR.decode(second >>> 16);
  }

  @Override
  void unpack(int[] tile, int place, int count, float[] rgba, int start) {
    for (int word = 2 * place, at = start; word < 2 * (place + count); word += 2, at += 4) {
      rgba[at] = colour.decode(tile[word] & 0xffff);
      rgba[at + 1] = colour.decode(tile[word] >>> 16);
      rgba[at + 2] = colour.decode(tile[word + 1] & 0xffff);
      rgba[at + 3] = LINEAR.decode(tile[word + 1] >>> 16);
    }
  }

  @Override
  void pack(float[] rgba, int start, int count, int[] tile, int place) {
    for (int word = 2 * place, at = start; word < 2 * (place + count); word += 2, at += 4) {
      tile[word] = colour.encode(rgba[at]) | (colour.encode(rgba[at + 1]) << 16);
      tile[word + 1] = colour.encode(rgba[at + 2]) | (LINEAR.encode(rgba[at + 3]) << 16);
    }
  }

  @Override
  Texels asSrgb() {
    return new ShortTexels(sheet, SRGB);
  }

  @Override
  Texels blank(int width, int height) {
    return new ShortTexels(new Sheet(sheet.store(), width, height, 2, Sheet.ZEROS), colour);
  }
}
