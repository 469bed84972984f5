package org.wizeye.image;

import org.wizeye.api.image.TextureLookup;

/** Eight bits a channel, packed into an int with red lowest. */
final class ByteTexels extends Texels {
  private static final Codes LINEAR = new Codes(8, false);
  private static final Codes SRGB = new Codes(8, true);

  private final Codes colour;

  ByteTexels(TileStore store, int width, int height) {
    this(new Sheet(store, width, height, 1, Sheet.ZEROS), LINEAR);
  }

  private ByteTexels(Sheet sheet, Codes colour) {
    super(sheet);
    this.colour = colour;
  }

  @Override
  void add(int[] tile, int place, double weight, TextureLookup sum) {
    int texel = tile[place];
    sum.colour.x += weight * colour.decode(texel & 0xff);
    sum.colour.y += weight * colour.decode((texel >>> 8) & 0xff);
    sum.colour.z += weight * colour.decode((texel >>> 16) & 0xff);
    sum.alpha += weight * LINEAR.decode(texel >>> 24);
  }

  @Override
  void unpack(int[] tile, int place, int count, float[] rgba, int start) {
    for (int x = 0, at = start; x < count; x++, at += 4) {
      int texel = tile[place + x];
      rgba[at] = colour.decode(texel & 0xff);
      rgba[at + 1] = colour.decode((texel >>> 8) & 0xff);
      rgba[at + 2] = colour.decode((texel >>> 16) & 0xff);
      rgba[at + 3] = LINEAR.decode(texel >>> 24);
    }
  }

  @Override
  void pack(float[] rgba, int start, int count, int[] tile, int place) {
    for (int x = 0, at = start; x < count; x++, at += 4) {
      tile[place + x] =
          colour.encode(rgba[at])
              | (colour.encode(rgba[at + 1]) << 8)
              | (colour.encode(rgba[at + 2]) << 16)
              | (LINEAR.encode(rgba[at + 3]) << 24);
    }
  }

  @Override
  Texels asSrgb() {
    return new ByteTexels(sheet, SRGB);
  }

  @Override
  Texels blank(int width, int height) {
    return new ByteTexels(new Sheet(sheet.store(), width, height, 1, Sheet.ZEROS), colour);
  }
}
