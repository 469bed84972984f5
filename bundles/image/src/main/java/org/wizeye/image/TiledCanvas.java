package org.wizeye.image;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Canvas;
import org.wizeye.api.image.TextureLookup;

/** An image whose pixels can be set. */
final class TiledCanvas implements Canvas {
  private final int width;
  private final int height;
  private volatile @Nullable FloatTexels texels;
  private volatile @Nullable MipMap filtered;

  TiledCanvas(int width, int height) {
    Memory.require(width, height, 16);
    this.width = width;
    this.height = height;
    texels = new FloatTexels(width, height);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void set(int x, int y, double red, double green, double blue, double alpha) {
    MipMap.requirePixel(x, y, width, height);
    texels().set(x, y, (float) red, (float) green, (float) blue, (float) alpha);
    if (filtered != null) {
      filtered = null;
    }
  }

  @Override
  public void get(int x, int y, TextureLookup answer) {
    MipMap.requirePixel(x, y, width, height);
    answer.colour.set(0);
    answer.alpha = 0;
    texels().add(x, y, 1, answer);
  }

  @Override
  public void sample(TextureLookup lookup) {
    MipMap levels = filtered;
    if (levels == null) {
      levels = new MipMap(texels());
      filtered = levels;
    }
    levels.sample(lookup);
  }

  @Override
  public void free() {
    texels = null;
    filtered = null;
  }

  private FloatTexels texels() {
    FloatTexels all = texels;
    if (all == null) {
      throw new WizEyeException("this image has been freed");
    }
    return all;
  }
}
