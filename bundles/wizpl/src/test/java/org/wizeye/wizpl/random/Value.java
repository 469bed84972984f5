package org.wizeye.wizpl.random;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A value. Its text tells -0 from 0, and shows every other bit but those of a NaN. */
sealed interface Value {
  Sort sort();

  record Whole(int value) implements Value {
    @Override
    public Sort sort() {
      return Sort.INT;
    }

    @Override
    public String toString() {
      return Integer.toString(value);
    }
  }

  record Real(double value) implements Value {
    @Override
    public Sort sort() {
      return Sort.FLOAT;
    }

    @Override
    public String toString() {
      return Double.toString(value);
    }
  }

  record Text(String value) implements Value {
    @Override
    public Sort sort() {
      return Sort.STRING;
    }

    @Override
    public String toString() {
      return '"' + value + '"';
    }
  }

  /** A triple or a matrix. */
  record Floats(List<Double> parts) implements Value {
    @Override
    public Sort sort() {
      return parts.isEmpty() ? Sort.VOID : parts.size() == 3 ? Sort.TRIPLE : Sort.MATRIX;
    }

    @Override
    public String toString() {
      return parts.toString();
    }
  }

  /** What a void expression gives. */
  static Value nothing() {
    return new Floats(List.of());
  }

  static Value of(boolean truth) {
    return new Whole(truth ? 1 : 0);
  }

  static Value floats(int count, IntToDoubleFunction part) {
    return new Floats(IntStream.range(0, count).mapToDouble(part).boxed().toList());
  }

  static Value zero(Sort sort) {
    return sort == Sort.STRING ? new Text("") : new Whole(0).to(sort);
  }

  /** A float is truncated, and one beyond the ints gives the nearest; NaN gives 0. */
  default int whole() {
    return (int) real();
  }

  default double real() {
    return this instanceof Whole(int value) ? value : ((Real) this).value();
  }

  default String text() {
    return ((Text) this).value();
  }

  default double part(int index) {
    return ((Floats) this).parts().get(index);
  }

  default boolean isTrue() {
    return real() != 0;
  }

  default Value to(Sort wanted) {
    if (wanted == sort()) {
      return this;
    }
    return switch (wanted) {
      case VOID -> nothing();
      case INT -> new Whole(whole());
      case FLOAT -> new Real(real());
      case TRIPLE -> floats(3, _ -> real());
      case MATRIX -> floats(16, i -> i / 4 == i % 4 ? real() : 0);
      case STRING -> throw new IllegalArgumentException(this + " is no string");
    };
  }
}
