package org.wizeye.api;

/**
 * A mutable colour, point or vector. Whoever owns one reuses it, so that shading allocates nothing.
 * The methods that change it return it.
 */
public final class Triple {
  public double x;
  public double y;
  public double z;

  public Triple() {}

  public Triple(double x, double y, double z) {
    set(x, y, z);
  }

  public Triple set(double x, double y, double z) {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  public Triple set(double all) {
    return set(all, all, all);
  }

  public Triple set(Triple other) {
    return set(other.x, other.y, other.z);
  }

  public Triple setScaled(Triple other, double factor) {
    return set(other.x * factor, other.y * factor, other.z * factor);
  }

  public Triple setDifference(Triple a, Triple b) {
    return set(a.x - b.x, a.y - b.y, a.z - b.z);
  }

  public Triple setCross(Triple a, Triple b) {
    return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  public Triple add(Triple other) {
    return set(x + other.x, y + other.y, z + other.z);
  }

  public Triple addScaled(Triple other, double factor) {
    return set(x + other.x * factor, y + other.y * factor, z + other.z * factor);
  }

  /** Adds {@code a * b * factor}, component by component. */
  public Triple addProduct(Triple a, Triple b, double factor) {
    return set(x + a.x * b.x * factor, y + a.y * b.y * factor, z + a.z * b.z * factor);
  }

  public Triple scale(double factor) {
    return setScaled(this, factor);
  }

  public Triple multiply(Triple other) {
    return set(x * other.x, y * other.y, z * other.z);
  }

  /** Scales to length one; the zero vector stays as it is. */
  public Triple normalize() {
    double squared = dot(this);
    return squared > 0 ? scale(1 / Math.sqrt(squared)) : this;
  }

  public double dot(Triple other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double largest() {
    return Math.max(x, Math.max(y, z));
  }

  public double average() {
    return (x + y + z) * (1.0 / 3);
  }

  /** The luminance of a linear Rec. 709 colour. */
  public double luminance() {
    return 0.2126 * x + 0.7152 * y + 0.0722 * z;
  }

  public boolean isZero() {
    return x == 0 && y == 0 && z == 0;
  }

  /** Whether no component is infinite or NaN. */
  public boolean isFinite() {
    return Double.isFinite(x + y + z);
  }

  @Override
  public String toString() {
    return x + "," + y + "," + z;
  }
}
