package org.wizeye.kernel.film;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;

/**
 * A colour for some of a picture's pixels. A bucket takes memory only once it holds one, so a value
 * costs as much as its operator covers. Threads write to their own buckets alone.
 */
final class SparseColours {
  private static final int SIDE = Bucket.SIDE;

  private final int columns;

  /** By bucket. A pixel without a colour holds NaN. */
  private final float[] @Nullable [] tiles;

  SparseColours(int width, int height) {
    columns = Math.ceilDiv(width, SIDE);
    tiles = new float[columns * Math.ceilDiv(height, SIDE)][];
  }

  private int tile(int x, int y) {
    return y / SIDE * columns + x / SIDE;
  }

  private static int offset(int x, int y) {
    return 3 * (y % SIDE * SIDE + x % SIDE);
  }

  boolean hasAny(Bucket bucket) {
    return tiles[tile(bucket.left(), bucket.top())] != null;
  }

  void set(int x, int y, Triple colour) {
    float[] tile = tiles[tile(x, y)];
    if (tile == null) {
      tile = new float[3 * SIDE * SIDE];
      Arrays.fill(tile, Float.NaN);
      tiles[tile(x, y)] = tile;
    }
    int at = offset(x, y);
    tile[at] = Film.finite(colour.x);
    tile[at + 1] = Film.finite(colour.y);
    tile[at + 2] = Film.finite(colour.z);
  }

  /** Returns whether the pixel has a colour; if not, the result stays as it is. */
  boolean get(int x, int y, Triple result) {
    float[] tile = tiles[tile(x, y)];
    int at = offset(x, y);
    if (tile == null || Float.isNaN(tile[at])) {
      return false;
    }
    result.set(tile[at], tile[at + 1], tile[at + 2]);
    return true;
  }

  void write(Bucket bucket, DataOutput out) throws IOException {
    float[] tile = tiles[tile(bucket.left(), bucket.top())];
    out.writeBoolean(tile != null);
    for (int at = 0; tile != null && at < tile.length; at++) {
      out.writeFloat(tile[at]);
    }
  }

  void read(Bucket bucket, DataInput in) throws IOException {
    if (in.readBoolean()) {
      float[] tile = new float[3 * SIDE * SIDE];
      for (int at = 0; at < tile.length; at++) {
        tile[at] = in.readFloat();
      }
      tiles[tile(bucket.left(), bucket.top())] = tile;
    }
  }
}
