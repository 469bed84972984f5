package org.wizeye.kernel.bake;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A chart's pieces, listed for each square of texels that their boxes touch. */
final class Tiles {
  static final int SIDE = 16;

  private final Chart chart;
  private final int columns;
  private final int rows;

  /** Where each tile's list starts; one more entry ends the last. */
  private final int[] starts;

  private final int[] pieces;

  /** Pieces that are seen from the front come first in each list, and so win where some overlap. */
  Tiles(Chart chart) {
    this.chart = chart;
    columns = Math.ceilDiv(chart.width, SIDE);
    rows = Math.ceilDiv(chart.height, SIDE);
    starts = new int[count() + 1];
    for (int piece = 0; piece < chart.size(); piece++) {
      forTiles(piece, tile -> starts[tile + 1]++);
    }
    Arrays.parallelPrefix(starts, Math::addExact);
    pieces = new int[starts[count()]];
    int[] next = starts.clone();
    for (boolean mirrored : new boolean[] {false, true}) {
      for (int index = 0; index < chart.size(); index++) {
        int piece = index;
        if (chart.mirrored(piece) == mirrored) {
          forTiles(piece, tile -> pieces[next[tile]++] = piece);
        }
      }
    }
  }

  private void forTiles(int piece, IntConsumer action) {
    int left = (int) Math.max(0, Math.floor(chart.least(piece, 0) / SIDE));
    int right = (int) Math.min(columns, Math.ceil(chart.greatest(piece, 0) / SIDE));
    int top = (int) Math.max(0, Math.floor(chart.least(piece, 1) / SIDE));
    int bottom = (int) Math.min(rows, Math.ceil(chart.greatest(piece, 1) / SIDE));
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        action.accept(row * columns + column);
      }
    }
  }

  int count() {
    return columns * rows;
  }

  int at(int x, int y) {
    return y / SIDE * columns + x / SIDE;
  }

  int size(int tile) {
    return starts[tile + 1] - starts[tile];
  }

  int piece(int tile, int index) {
    return pieces[starts[tile] + index];
  }

  /** Something to do for a texel. */
  @FunctionalInterface
  interface TexelAction {
    void accept(int x, int y);
  }

  /** Goes through a tile's texels, row by row. */
  void forEach(int tile, TexelAction action) {
    int left = tile % columns * SIDE;
    int top = tile / columns * SIDE;
    for (int y = top; y < Math.min(top + SIDE, chart.height); y++) {
      for (int x = left; x < Math.min(left + SIDE, chart.width); x++) {
        action.accept(x, y);
      }
    }
  }
}
