package org.wizeye.formats.obj;

/** The v, vt and vn lists of a file. */
final class Vertices {
  final Tuples positions = new Tuples(3);
  final Tuples coordinates = new Tuples(2);
  final Tuples normals = new Tuples(3);

  /** As the file gives them, up to the last vertex that has one; red is NaN for one with none. */
  private final Tuples colours = new Tuples(4);

  private final double[] extras = new double[4];
  private double brightest;

  void readPosition(Statements line) {
    int at = positions.add();
    for (int axis = 0; axis < 3; axis++) {
      positions.values[at + axis] = (float) line.number();
    }
    int count = 0;
    while (count < extras.length && line.hasMore()) {
      extras[count++] = line.number();
    }
    // A single extra number is a weight, which only curves use.
    if (count >= 3) {
      while (colours.count < positions.count) {
        at = colours.add();
        colours.values[at] = Float.NaN;
      }
      for (int channel = 0; channel < 4; channel++) {
        colours.values[at + channel] = channel < count ? (float) extras[channel] : Float.MAX_VALUE;
      }
      brightest = Math.max(Math.max(brightest, extras[0]), Math.max(extras[1], extras[2]));
    }
  }

  void readCoordinates(Statements line) {
    double u = line.anyNumber();
    double v = line.hasMore() ? line.anyNumber() : 0;
    if (!Float.isFinite((float) u) || !Float.isFinite((float) v)) {
      line.warn("finite", "texture coordinates that are not finite are taken as 0");
      u = 0;
      v = 0;
    }
    int at = coordinates.add();
    coordinates.values[at] = (float) u;
    coordinates.values[at + 1] = (float) (1 - v);
  }

  void readNormal(Statements line) {
    int at = normals.add();
    for (int axis = 0; axis < 3; axis++) {
      normals.values[at + axis] = (float) line.anyNumber();
    }
  }

  boolean hasColours() {
    return colours.count > 0;
  }

  boolean hasColour(int vertex) {
    return vertex < colours.count && !Float.isNaN(colours.values[4 * vertex]);
  }

  /** Writes a vertex's linear colour. Files give sRGB, from 0 to 1 or from 0 to 255. */
  void copyColour(int vertex, float[] target, int place) {
    double white = brightest >= 2 ? 255 : 1;
    for (int channel = 0; channel < 4; channel++) {
      double value =
          hasColour(vertex) ? Math.clamp(colours.values[4 * vertex + channel] / white, 0, 1) : 1;
      if (channel < 3) {
        value = value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
      }
      target[4 * place + channel] = (float) value;
    }
  }
}
