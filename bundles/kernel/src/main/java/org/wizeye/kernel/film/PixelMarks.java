package org.wizeye.kernel.film;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What adaptive sampling has found out about each pixel. Threads mark their own buckets alone. */
final class PixelMarks {
  /** The pixel gets all the samples. */
  static final int EDGE = 1;

  /** It gets the pre-pass's samples again, because a value in it has been smoothed. */
  static final int SMOOTHED = 2;

  /** The surface does not go on smoothly into the next pixel to the right, or below. */
  static final int CUT_RIGHT = 4;

  static final int CUT_BELOW = 8;

  private final byte[][] rows;

  PixelMarks(int width, int height) {
    rows = new byte[height][width];
  }

  void mark(int x, int y, int mark) {
    rows[y][x] |= (byte) mark;
  }

  boolean has(int x, int y, int mark) {
    return (rows[y][x] & mark) != 0;
  }

  void write(Bucket bucket, DataOutput out) throws IOException {
    for (int y = bucket.top(); y < bucket.bottom(); y++) {
      out.write(rows[y], bucket.left(), bucket.right() - bucket.left());
    }
  }

  void read(Bucket bucket, DataInput in) throws IOException {
    for (int y = bucket.top(); y < bucket.bottom(); y++) {
      in.readFully(rows[y], bucket.left(), bucket.right() - bucket.left());
    }
  }
}
