package org.wizeye.image;

import java.util.Arrays;
import org.wizeye.api.image.TextureLookup;

/** One float, which reads as an opaque grey. */
final class MapTexels extends Texels {
  /** Stands for infinity, such as the depth of the sky, and can still be averaged. */
  private static final float FARTHEST = 1e30f;

  private final int channel;

  /**
   * @param channel which of a row's red, green, blue and alpha it keeps, from 0
   */
  MapTexels(TileStore store, int width, int height, int channel) {
    super(new Sheet(store, width, height, 1, Sheet.ZEROS));
    this.channel = channel;
  }

  @Override
  void add(int[] tile, int place, double weight, TextureLookup sum) {
    double share = weight * Float.intBitsToFloat(tile[place]);
    sum.colour.x += share;
    sum.colour.y += share;
    sum.colour.z += share;
    sum.alpha += weight;
  }

  @Override
  void unpack(int[] tile, int place, int count, float[] rgba, int start) {
    for (int x = 0, at = start; x < count; x++, at += 4) {
      Arrays.fill(rgba, at, at + 3, Float.intBitsToFloat(tile[place + x]));
      rgba[at + 3] = 1;
    }
  }

  @Override
  void pack(float[] rgba, int start, int count, int[] tile, int place) {
    for (int x = 0; x < count; x++) {
      float value = rgba[start + 4 * x + channel];
      tile[place + x] =
          Float.isNaN(value) ? 0 : Float.floatToRawIntBits(Math.clamp(value, -FARTHEST, FARTHEST));
    }
  }

  @Override
  Texels asSrgb() {
    return this;
  }

  @Override
  Texels blank(int width, int height) {
    return new MapTexels(sheet.store(), width, height, 0);
  }
}
