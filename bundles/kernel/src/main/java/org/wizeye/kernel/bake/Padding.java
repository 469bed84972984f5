package org.wizeye.kernel.bake;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.wizeye.api.Triple;
import org.wizeye.image.Picture;
import org.wizeye.kernel.Supervisor;

/**
 * Spreads a bake into its empty texels, ring by ring, so that filtering across the edge of an
 * island finds the island's own colour.
 */
final class Padding {
  /** In the layout's pieces, a texel of the ring that is being filled. */
  private static final int WAITING = -2;

  private final Picture picture;
  private final int[][] pieces;
  private final int width;
  private final int height;
  private final Triple sum = new Triple();

  Padding(Picture picture, int[][] pieces) {
    this.picture = picture;
    this.pieces = pieces;
    width = picture.width();
    height = picture.height();
  }

  /** Adds so many rings; with a negative number, until no texel is empty. */
  void spread(int rings, Supervisor supervisor) {
    LongStream.Builder next = LongStream.builder();
    for (int y = 0; rings != 0 && y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (pieces[y][x] >= 0) {
          enlistAround(x, y, next);
        }
      }
      Bake.goOn(supervisor);
    }
    long[] ring = next.build().toArray();
    for (int done = 1; ring.length > 0; done++) {
      // A ring reads only those before it, so it has no direction of its own.
      int[] sources =
          Arrays.stream(ring).mapToInt(texel -> fill(column(texel), row(texel))).toArray();
      next = LongStream.builder();
      for (int index = 0; index < ring.length; index++) {
        pieces[row(ring[index])][column(ring[index])] = sources[index];
        if (done != rings) {
          enlistAround(column(ring[index]), row(ring[index]), next);
        }
      }
      ring = next.build().toArray();
      Bake.goOn(supervisor);
    }
  }

  private static int column(long texel) {
    return (int) texel;
  }

  private static int row(long texel) {
    return (int) (texel >> 32);
  }

  private void enlistAround(int x, int y, LongStream.Builder ring) {
    for (int down = -1; down <= 1; down++) {
      int row = Math.floorMod(y + down, height);
      for (int right = -1; right <= 1; right++) {
        int column = Math.floorMod(x + right, width);
        if (pieces[row][column] == Layout.EMPTY) {
          pieces[row][column] = WAITING;
          ring.add((long) row << 32 | column);
        }
      }
    }
  }

  /**
   * Gives a texel the mean of its nearest filled neighbours, and returns the piece of one. Those
   * across the texture's edge, which a repeating lookup sees, count only if there are no others.
   */
  private int fill(int x, int y) {
    int best = Integer.MAX_VALUE;
    int count = 0;
    int piece = Layout.EMPTY;
    for (int down = -1; down <= 1; down++) {
      int row = Math.floorMod(y + down, height);
      for (int right = -1; right <= 1; right++) {
        int column = Math.floorMod(x + right, width);
        int rank =
            Math.abs(right) + Math.abs(down) + (row == y + down && column == x + right ? 0 : 2);
        if (pieces[row][column] < 0 || rank > best) {
          continue;
        }
        if (rank < best) {
          best = rank;
          count = 0;
          piece = pieces[row][column];
          sum.set(0);
        }
        count++;
        sum.set(
            sum.x + picture.get(column, row, 0),
            sum.y + picture.get(column, row, 1),
            sum.z + picture.get(column, row, 2));
      }
    }
    picture.set(x, y, (float) (sum.x / count), (float) (sum.y / count), (float) (sum.z / count), 1);
    return piece;
  }
}
