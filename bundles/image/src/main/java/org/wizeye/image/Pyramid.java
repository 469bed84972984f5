package org.wizeye.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a texture's coarser levels. Each texel is the mean, in linear light, of the area that it
 * covers in the level above, so odd sizes do not shift. Rows flow down through all the levels as
 * floats, so that rounding does not add up from one to the next.
 */
final class Pyramid {
  private final int sourceWidth;
  private final int sourceHeight;
  private final Texels level;
  private final @Nullable Pyramid next;

  /** The weighted sum of the source rows seen so far for the row being made. */
  private final float[] sum;

  private final float[] narrowed;
  private int rowsMade;

  private Pyramid(Texels[] levels, int index) {
    Texels source = levels[index - 1];
    sourceWidth = source.width();
    sourceHeight = source.height();
    level = source.blank(Math.max(1, sourceWidth / 2), Math.max(1, sourceHeight / 2));
    levels[index] = level;
    sum = new float[4 * sourceWidth];
    narrowed = new float[4 * level.width()];
    next = index + 1 < levels.length ? new Pyramid(levels, index + 1) : null;
  }

  /** All levels, from the given one to a single texel. */
  static Texels[] of(Texels finest) {
    int side = Math.max(finest.width(), finest.height());
    Texels[] levels = new Texels[Integer.SIZE - Integer.numberOfLeadingZeros(side)];
    levels[0] = finest;
    if (levels.length > 1) {
      finest.readRows(new Pyramid(levels, 1)::accept);
    }
    return levels;
  }

  private void accept(int y, float[] row) {
    // In these units a source row is level.height() high, and a row of this level sourceHeight.
    long overhang = (y + 1L) * level.height() - (rowsMade + 1L) * sourceHeight;
    accumulate(row, (float) (level.height() - Math.max(0, overhang)) / sourceHeight);
    if (overhang >= 0) {
      narrow();
      level.setRow(rowsMade, narrowed);
      if (next != null) {
        next.accept(rowsMade, narrowed);
      }
      rowsMade++;
      Arrays.fill(sum, 0);
      if (overhang > 0) {
        accumulate(row, (float) overhang / sourceHeight);
      }
    }
  }

  private void accumulate(float[] row, float weight) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += weight * row[at];
    }
  }

  private void narrow() {
    int width = level.width();
    if (sourceWidth == 1) {
      System.arraycopy(sum, 0, narrowed, 0, 4);
    } else if (sourceWidth % 2 == 0) {
      for (int at = 0; at < narrowed.length; at++) {
        int from = at + (at & ~3);
        narrowed[at] = 0.5f * sum[from] + 0.5f * sum[from + 4];
      }
    } else {
      // Texel x covers source texel 2x + 1 and parts of both its neighbours.
      float unit = 1f / sourceWidth;
      for (int at = 0; at < narrowed.length; at++) {
        int x = at / 4;
        int from = at + 4 * x;
        narrowed[at] =
            (width - x) * unit * sum[from]
                + width * unit * sum[from + 4]
                + (x + 1) * unit * sum[from + 8];
      }
    }
  }
}
