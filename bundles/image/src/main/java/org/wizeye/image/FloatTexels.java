package org.wizeye.image;

import org.wizeye.api.image.TextureLookup;

/** A float a channel, in the order red, green, blue, alpha. What is not finite is stored as 0. */
final class FloatTexels implements Texels {
  private final float[][] rows;

  FloatTexels(int width, int height) {
    rows = new float[height][4 * width];
  }

  @Override
  public int width() {
    return rows[0].length / 4;
  }

  @Override
  public int height() {
    return rows.length;
  }

  @Override
  public void add(int x, int y, double weight, TextureLookup sum) {
    float[] row = rows[y];
    sum.colour.x += weight * row[4 * x];
    sum.colour.y += weight * row[4 * x + 1];
    sum.colour.z += weight * row[4 * x + 2];
    sum.alpha += weight * row[4 * x + 3];
  }

  @Override
  public void getRow(int y, float[] rgba) {
    System.arraycopy(rows[y], 0, rgba, 0, rows[y].length);
  }

  @Override
  public void setRow(int y, float[] rgba) {
    float[] row = rows[y];
    for (int at = 0; at < row.length; at++) {
      row[at] = Float.isFinite(rgba[at]) ? rgba[at] : 0;
    }
  }

  @Override
  public Texels asSrgb() {
    return this;
  }

  @Override
  public Texels blank(int width, int height) {
    return new FloatTexels(width, height);
  }

  void set(int x, int y, float red, float green, float blue, float alpha) {
    float[] row = rows[y];
    row[4 * x] = Float.isFinite(red) ? red : 0;
    row[4 * x + 1] = Float.isFinite(green) ? green : 0;
    row[4 * x + 2] = Float.isFinite(blue) ? blue : 0;
    row[4 * x + 3] = Float.isFinite(alpha) ? alpha : 0;
  }
}
