package org.wizeye.api.operator;

/** A parameter's value. */
public sealed interface Value {
  /** A number; also a check, as 0 or 1. */
  record Scalar(double value) implements Value {}

  /** A colour or a vector. */
  record Vector(double x, double y, double z) implements Value {
    /** Component 0, 1 or 2. */
    public double component(int index) {
      return index == 0 ? x : index == 1 ? y : z;
    }
  }

  /** A string, a path or a choice. */
  record Text(String value) implements Value {}

  static Value of(double value) {
    return new Scalar(value);
  }

  static Value of(boolean value) {
    return new Scalar(value ? 1 : 0);
  }

  static Value of(double x, double y, double z) {
    return new Vector(x, y, z);
  }

  static Value of(String value) {
    return new Text(value);
  }
}
