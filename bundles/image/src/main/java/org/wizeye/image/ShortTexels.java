package org.wizeye.image;

import org.wizeye.api.image.TextureLookup;

/** Sixteen bits a channel, in the order red, green, blue, alpha. */
final class ShortTexels implements Texels {
  private static final Codes LINEAR = new Codes(16, false);
  private static final Codes SRGB = new Codes(16, true);

  private final char[][] rows;
  private final Codes colour;

  ShortTexels(int width, int height) {
    this(new char[height][4 * width], LINEAR);
  }

  private ShortTexels(char[][] rows, Codes colour) {
    this.rows = rows;
    this.colour = colour;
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
    char[] row = rows[y];
    sum.colour.x += weight * colour.decode(row[4 * x]);
    sum.colour.y += weight * colour.decode(row[4 * x + 1]);
    sum.colour.z += weight * colour.decode(row[4 * x + 2]);
    sum.alpha += weight * LINEAR.decode(row[4 * x + 3]);
  }

  @Override
  public void getRow(int y, float[] rgba) {
    char[] row = rows[y];
    for (int at = 0; at < row.length; at++) {
      rgba[at] = codesAt(at).decode(row[at]);
    }
  }

  @Override
  public void setRow(int y, float[] rgba) {
    char[] row = rows[y];
    for (int at = 0; at < row.length; at++) {
      row[at] = (char) codesAt(at).encode(rgba[at]);
    }
  }

  private Codes codesAt(int at) {
    return at % 4 == 3 ? LINEAR : colour;
  }

  @Override
  public Texels asSrgb() {
    return new ShortTexels(rows, SRGB);
  }

  @Override
  public Texels blank(int width, int height) {
    return new ShortTexels(new char[height][4 * width], colour);
  }
}
