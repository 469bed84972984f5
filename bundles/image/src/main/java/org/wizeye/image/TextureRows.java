package org.wizeye.image;

import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;

/** A texture's rows. It reads a strip at a time, tile by tile, so that none is fetched twice. */
final class TextureRows {
  private final Texture texture;
  private final TextureLookup pixel = new TextureLookup();
  private final float[][] strip;
  private int top = -1;

  TextureRows(Texture texture) {
    this.texture = texture;
    strip = new float[Math.min(Sheet.SIDE, texture.height())][4 * texture.width()];
  }

  /** Linear red, green, blue and straight alpha, good until the next call. */
  float[] row(int y) {
    if (top != y - y % Sheet.SIDE) {
      Texels.heedInterrupt();
      top = y - y % Sheet.SIDE;
      for (int left = 0; left < texture.width(); left += Sheet.SIDE) {
        readTile(left);
      }
    }
    return strip[y - top];
  }

  private void readTile(int left) {
    for (int y = top; y < Math.min(top + Sheet.SIDE, texture.height()); y++) {
      float[] row = strip[y - top];
      for (int x = left; x < Math.min(left + Sheet.SIDE, texture.width()); x++) {
        texture.get(x, y, pixel);
        row[4 * x] = (float) pixel.colour.x;
        row[4 * x + 1] = (float) pixel.colour.y;
        row[4 * x + 2] = (float) pixel.colour.z;
        row[4 * x + 3] = (float) pixel.alpha;
      }
    }
  }
}
