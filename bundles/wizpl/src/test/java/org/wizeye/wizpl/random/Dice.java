package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The random choices for one program, and its fresh numbers. */
final class Dice {
  private static final List<Integer> EDGE_INTS =
      List.of(-1, 31, 32, 33, 127, 128, 32_768, 65_537, Integer.MAX_VALUE, Integer.MIN_VALUE);
  private static final List<String> FLOATS =
      List.of("0.0", "0.", "1.0", "1.", ".5", "2.0", "1.5", "0.1", "3.25", "1e-3", "7e0");
  private static final List<String> EDGE_FLOATS =
      List.of("1e308", "4.9e-324", "2147483648.0", "1e19");
  private static final List<String> STRINGS = List.of("", "a", "b", "ab", "a\"\\", "é𝄞");

  /** Not {@code Random}, whose first numbers are alike for neighbouring seeds. */
  private final SplittableRandom random;

  private final boolean withMatrices;
  private int numbers;

  Dice(long seed) {
    random = new SplittableRandom(seed);
    withMatrices = chance(15);
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  <T> List<T> several(int least, int most, Supplier<T> maker) {
    List<T> made = new ArrayList<>();
    for (int left = between(least, most); left > 0; left--) {
      made.add(maker.get());
    }
    return made;
  }

  int number() {
    return ++numbers;
  }

  /** The sorts that this program has. Matrices make much code, so most programs have none. */
  List<Sort> sorts() {
    return Stream.of(Sort.INT, Sort.FLOAT, Sort.TRIPLE, Sort.STRING, Sort.MATRIX)
        .filter(sort -> withMatrices || sort != Sort.MATRIX)
        .toList();
  }

  Sort sort() {
    return chance(35) ? numberSort() : pick(sorts());
  }

  Sort numberSort() {
    return chance(50) ? Sort.INT : Sort.FLOAT;
  }

  /** A sort that converts to the given one. */
  Sort convertible(Sort sort) {
    return sort == Sort.STRING || chance(75) ? sort : numberSort();
  }

  /** Many are 0 or 1, on which folding and specialisation turn. */
  Expression.Literal literal(Sort sort) {
    return switch (sort) {
      case INT -> {
        int value = chance(15) ? pick(EDGE_INTS) : between(0, chance(50) ? 2 : 9);
        yield value >= 0 && chance(5)
            ? new Expression.Literal(new Value.Whole(value), "0" + Integer.toOctalString(value))
            : (Expression.Literal) Expression.of(value);
      }
      case FLOAT -> {
        String text = pick(chance(5) ? EDGE_FLOATS : FLOATS);
        yield new Expression.Literal(new Value.Real(Double.parseDouble(text)), text);
      }
      case STRING -> {
        String text = pick(STRINGS);
        yield new Expression.Literal(
            new Value.Text(text), '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
      }
      default -> throw new IllegalArgumentException(sort + " has no literals");
    };
  }

  /** What a host might pass in. */
  Value value(Sort sort) {
    if (sort.width > 1) {
      return Value.floats(sort.width, _ -> value(Sort.FLOAT).real());
    }
    if (sort == Sort.FLOAT && chance(6)) {
      return new Value.Real(chance(50) ? Double.NaN : Double.NEGATIVE_INFINITY);
    }
    Value value = literal(sort).value();
    return sort.isNumber() && chance(30) ? Arithmetic.negate(value) : value;
  }
}
