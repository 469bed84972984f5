package org.wizeye.image;

import org.wizeye.api.image.TextureLookup;

/** Eight bits a channel, packed into an int with red lowest. */
final class ByteTexels implements Texels {
  private static final Codes LINEAR = new Codes(8, false);
  private static final Codes SRGB = new Codes(8, true);

  private final int[][] rows;
  private final Codes colour;

  ByteTexels(int width, int height) {
    this(new int[height][width], LINEAR);
  }

  private ByteTexels(int[][] rows, Codes colour) {
    this.rows = rows;
    this.colour = colour;
  }

  @Override
  public int width() {
    return rows[0].length;
  }

  @Override
  public int height() {
    return rows.length;
  }

  @Override
  public void add(int x, int y, double weight, TextureLookup sum) {
    int texel = rows[y][x];
    sum.colour.x += weight * colour.decode(texel & 0xff);
    sum.colour.y += weight * colour.decode((texel >>> 8) & 0xff);
    sum.colour.z += weight * colour.decode((texel >>> 16) & 0xff);
    sum.alpha += weight * LINEAR.decode(texel >>> 24);
  }

  @Override
  public void getRow(int y, float[] rgba) {
    int at = 0;
    for (int texel : rows[y]) {
      rgba[at++] = colour.decode(texel & 0xff);
      rgba[at++] = colour.decode((texel >>> 8) & 0xff);
      rgba[at++] = colour.decode((texel >>> 16) & 0xff);
      rgba[at++] = LINEAR.decode(texel >>> 24);
    }
  }

  @Override
  public void setRow(int y, float[] rgba) {
    int[] row = rows[y];
    for (int x = 0; x < row.length; x++) {
      row[x] =
          colour.encode(rgba[4 * x])
              | (colour.encode(rgba[4 * x + 1]) << 8)
              | (colour.encode(rgba[4 * x + 2]) << 16)
              | (LINEAR.encode(rgba[4 * x + 3]) << 24);
    }
  }

  @Override
  public Texels asSrgb() {
    return new ByteTexels(rows, SRGB);
  }

  @Override
  public Texels blank(int width, int height) {
    return new ByteTexels(new int[height][width], colour);
  }
}
