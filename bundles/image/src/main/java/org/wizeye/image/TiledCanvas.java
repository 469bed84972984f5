package org.wizeye.image;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.image.Canvas;
import org.wizeye.api.image.TextureLookup;

/** An image whose pixels can be set. */
final class TiledCanvas implements Canvas {
  private final FloatTexels texels;

  /** Answers what needs the finest level alone, and so is never out of date. */
  private final MipMap sharp;

  /** Null after a change. The levels that it had last as long as any lookup is using them. */
  private volatile @Nullable MipMap filtered;

  TiledCanvas(FloatTexels texels) {
    this.texels = texels;
    sharp = new MipMap(texels);
  }

  @Override
  public int width() {
    return texels.width();
  }

  @Override
  public int height() {
    return texels.height();
  }

  @Override
  public void set(int x, int y, double red, double green, double blue, double alpha) {
    sharp.requirePixel(x, y);
    texels.set(x, y, (float) red, (float) green, (float) blue, (float) alpha);
    if (filtered != null) {
      filtered = null;
    }
  }

  @Override
  public void get(int x, int y, TextureLookup answer) {
    sharp.get(x, y, answer);
  }

  @Override
  public void sample(TextureLookup lookup) {
    MipMap levels = sharp.isWide(lookup) ? filtered : sharp;
    (levels != null ? levels : renew()).sample(lookup);
  }

  /** It is published before it builds its levels, so no change can slip in between. */
  private synchronized MipMap renew() {
    MipMap levels = filtered;
    if (levels == null) {
      levels = new MipMap(texels);
      filtered = levels;
    }
    return levels;
  }

  @Override
  public void free() {
    texels.sheet.free();
    MipMap levels = filtered;
    if (levels != null) {
      levels.freeCoarseLevels();
    }
  }
}
