package org.wizeye.formats.obj;

/** Linear Rec. 709. */
record Colour(double red, double green, double blue) {
  static Colour grey(double value) {
    return new Colour(value, value, value);
  }

  /** From CIE XYZ with a D65 white. */
  static Colour ofXyz(Colour xyz) {
    double x = xyz.red;
    double y = xyz.green;
    double z = xyz.blue;
    return new Colour(
        3.2406 * x - 1.5372 * y - 0.4986 * z,
        -0.9689 * x + 1.8758 * y + 0.0415 * z,
        0.0557 * x - 0.2040 * y + 1.0570 * z);
  }

  double largest() {
    return Math.max(red, Math.max(green, blue));
  }

  boolean isGrey() {
    return red == green && green == blue;
  }

  /** The same colour at full brightness; white for black. */
  Colour hue() {
    double largest = largest();
    return largest > 0 ? new Colour(red / largest, green / largest, blue / largest) : grey(1);
  }

  double[] toArray() {
    return new double[] {red, green, blue};
  }
}
