package org.wizeye.wizpl.random;

import java.util.List;
import java.util.stream.IntStream;

/** What the binary operators make of two values. */
final class Arithmetic {
  private Arithmetic() {}

  /** Not for the short circuits, nor for an int divided by zero. */
  static Value apply(Operator operator, Value left, Value right) {
    Sort sort = left.sort().common(right.sort());
    if (sort == Sort.MATRIX && (operator == Operator.MULTIPLY || operator == Operator.DIVIDE)) {
      return left.sort() == right.sort() ? product(left, right) : scaled(operator, left, right);
    }
    Value a = left.to(sort);
    Value b = right.to(sort);
    return switch (operator) {
      case EQUAL -> Value.of(equal(a, b));
      case NOT_EQUAL -> Value.of(!equal(a, b));
      case LESS -> Value.of(a.real() < b.real());
      case LESS_OR_EQUAL -> Value.of(a.real() <= b.real());
      case GREATER -> Value.of(a.real() > b.real());
      case GREATER_OR_EQUAL -> Value.of(a.real() >= b.real());
      case DOT -> new Value.Real(dot(a, b));
      case CROSS -> cross(a, b);
      default ->
          switch (sort) {
            case INT -> new Value.Whole(wholes(operator, a.whole(), b.whole()));
            case FLOAT -> new Value.Real(reals(operator, a.real(), b.real()));
            default -> Value.floats(sort.width, i -> reals(operator, a.part(i), b.part(i)));
          };
    };
  }

  static Value negate(Value value) {
    return switch (value) {
      case Value.Whole whole -> new Value.Whole(-whole.value());
      case Value.Real real -> new Value.Real(-real.value());
      default -> Value.floats(value.sort().width, i -> -value.part(i));
    };
  }

  static double dot(Value a, Value b) {
    return a.part(0) * b.part(0) + a.part(1) * b.part(1) + a.part(2) * b.part(2);
  }

  private static Value cross(Value a, Value b) {
    return new Value.Floats(
        List.of(
            a.part(1) * b.part(2) - a.part(2) * b.part(1),
            a.part(2) * b.part(0) - a.part(0) * b.part(2),
            a.part(0) * b.part(1) - a.part(1) * b.part(0)));
  }

  private static Value product(Value a, Value b) {
    return Value.floats(
        16,
        i -> {
          int row = i / 4 * 4;
          int column = i % 4;
          return a.part(row) * b.part(column)
              + a.part(row + 1) * b.part(4 + column)
              + a.part(row + 2) * b.part(8 + column)
              + a.part(row + 3) * b.part(12 + column);
        });
  }

  private static Value scaled(Operator operator, Value left, Value right) {
    return Value.floats(
        16,
        i ->
            left.sort() == Sort.MATRIX
                ? reals(operator, left.part(i), right.real())
                : reals(operator, left.real(), right.part(i)));
  }

  private static boolean equal(Value a, Value b) {
    return switch (a) {
      case Value.Text text -> text.equals(b);
      case Value.Floats _ ->
          IntStream.range(0, a.sort().width).allMatch(i -> a.part(i) == b.part(i));
      default -> a.real() == b.real();
    };
  }

  /** A shift uses the low five bits of its count. */
  private static int wholes(Operator operator, int a, int b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case BIT_AND -> a & b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      default -> throw new IllegalArgumentException(operator + " on ints");
    };
  }

  private static double reals(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      default -> throw new IllegalArgumentException(operator + " on floats");
    };
  }
}
