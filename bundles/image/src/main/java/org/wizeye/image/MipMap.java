package org.wizeye.image;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.image.Wrap;

/**
 * A texture with trilinear filtering, whose coarser levels are built when first needed. Alpha does
 * not weight the colours, since glTF packs unrelated data into it.
 */
final class MipMap implements Texture {
  private final Texels finest;
  private final int longerSide;
  private volatile Texels @Nullable [] levels;

  MipMap(Texels finest) {
    this.finest = finest;
    longerSide = Math.max(finest.width(), finest.height());
  }

  @Override
  public int width() {
    return finest.width();
  }

  @Override
  public int height() {
    return finest.height();
  }

  @Override
  public void sample(TextureLookup lookup) {
    double s = fold(lookup.s, lookup.wrapS);
    double t = fold(lookup.t, lookup.wrapT);
    lookup.colour.set(0);
    lookup.alpha = 0;
    double texelsAcross = lookup.width * longerSide;
    if (!(texelsAcross > 1)) {
      addFinest(s, t, 1, lookup);
      return;
    }
    Texels[] all = levels;
    if (all == null) {
      all = buildLevels();
    }
    int index = Math.getExponent(texelsAcross);
    if (index >= all.length - 1) {
      all[all.length - 1].add(0, 0, 1, lookup);
      return;
    }
    // Linear in the width between the two levels' texel sizes, which spares a logarithm.
    double coarser = texelsAcross / (1 << index) - 1;
    if (index == 0) {
      addFinest(s, t, 1 - coarser, lookup);
    } else {
      addBilinear(all[index], s, t, 1 - coarser, lookup);
    }
    addBilinear(all[index + 1], s, t, coarser, lookup);
  }

  private synchronized Texels[] buildLevels() {
    Texels[] all = levels;
    if (all == null) {
      all = Pyramid.of(finest);
      levels = all;
    }
    return all;
  }

  /** Brings a coordinate into the range from 0 to 1; one that has no place there becomes 0. */
  private static double fold(double coordinate, Wrap wrap) {
    double folded;
    if (wrap == Wrap.REPEAT) {
      folded = coordinate - Math.floor(coordinate);
    } else if (wrap == Wrap.MIRROR) {
      folded = Math.abs(coordinate - 2 * Math.rint(coordinate / 2));
    } else {
      folded = Math.min(coordinate, 1);
    }
    return folded > 0 ? folded : 0;
  }

  private void addFinest(double s, double t, double weight, TextureLookup lookup) {
    if (lookup.nearest) {
      int x = Math.min((int) (s * width()), width() - 1);
      int y = Math.min((int) (t * height()), height() - 1);
      finest.add(x, y, weight, lookup);
    } else {
      addBilinear(finest, s, t, weight, lookup);
    }
  }

  private static void addBilinear(
      Texels level, double s, double t, double weight, TextureLookup lookup) {
    int width = level.width();
    int height = level.height();
    // Texel centres lie at half-integers; these count from the centre before the first.
    double x = s * width + 0.5;
    double y = t * height + 0.5;
    int right = (int) x;
    int bottom = (int) y;
    double rightShare = x - right;
    double bottomWeight = (y - bottom) * weight;
    double topWeight = weight - bottomWeight;
    int left = inside(right - 1, width, lookup.wrapS);
    int top = inside(bottom - 1, height, lookup.wrapT);
    right = inside(right, width, lookup.wrapS);
    bottom = inside(bottom, height, lookup.wrapT);
    Sheet sheet = level.sheet;
    int[] topLeft = sheet.tile(left, top);
    int[] topRight = topLeft;
    int[] bottomLeft = topLeft;
    int[] bottomRight = topLeft;
    if (!Sheet.together(left, top, right, bottom)) {
      topRight = sheet.tile(right, top);
      bottomLeft = sheet.tile(left, bottom);
      bottomRight = sheet.tile(right, bottom);
    }
    level.add(topLeft, sheet.place(left, top), topWeight * (1 - rightShare), lookup);
    level.add(topRight, sheet.place(right, top), topWeight * rightShare, lookup);
    level.add(bottomLeft, sheet.place(left, bottom), bottomWeight * (1 - rightShare), lookup);
    level.add(bottomRight, sheet.place(right, bottom), bottomWeight * rightShare, lookup);
  }

  /** The texel shown at an index from -1 to size. */
  private static int inside(int index, int size, Wrap wrap) {
    if (index < 0) {
      return wrap == Wrap.REPEAT ? size - 1 : 0;
    }
    if (index == size) {
      return wrap == Wrap.REPEAT ? 0 : size - 1;
    }
    return index;
  }

  @Override
  public void get(int x, int y, TextureLookup answer) {
    requirePixel(x, y);
    answer.colour.set(0);
    answer.alpha = 0;
    finest.add(x, y, 1, answer);
  }

  void requirePixel(int x, int y) {
    if (x < 0 || y < 0 || x >= width() || y >= height()) {
      throw new WizEyeException(
          "an image of " + width() + "x" + height() + " has no pixel " + x + ", " + y);
    }
  }

  /** Whether a lookup needs the coarser levels. */
  boolean isWide(TextureLookup lookup) {
    return lookup.width * longerSide > 1;
  }

  Texels finest() {
    return finest;
  }

  void freeCoarseLevels() {
    Texels[] all = levels;
    for (int index = 1; all != null && index < all.length; index++) {
      all[index].sheet.free();
    }
  }
}
