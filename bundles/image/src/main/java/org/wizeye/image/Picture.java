package org.wizeye.image;

/**
 * A rendered picture: linear colour, premultiplied by alpha, with y from the top. It starts empty.
 * Several threads may set different pixels at once.
 */
public final class Picture {
  private static final int PIXEL_BYTES = 4 * Float.BYTES;

  private final int width;
  private final int height;

  /** By channel, then row, so that no array is longer than a side. */
  private final float[][][] planes;

  public Picture(int width, int height) {
    Memory.require(width, height, PIXEL_BYTES);
    this.width = width;
    this.height = height;
    try {
      planes = new float[4][height][width];
    } catch (OutOfMemoryError _) {
      throw Memory.tooLarge(width, height, PIXEL_BYTES);
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void set(int x, int y, float r, float g, float b, float a) {
    planes[0][y][x] = r;
    planes[1][y][x] = g;
    planes[2][y][x] = b;
    planes[3][y][x] = a;
  }

  /** The channels are 0 to 3: red, green, blue and alpha. */
  public float get(int x, int y, int channel) {
    return planes[channel][y][x];
  }

  /** The storage itself, not a copy. */
  float[] row(int y, int channel) {
    return planes[channel][y];
  }
}
