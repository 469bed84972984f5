package org.wizeye.wizpl.random;

import static org.wizeye.wizpl.random.Sort.FLOAT;
import static org.wizeye.wizpl.random.Sort.INT;
import static org.wizeye.wizpl.random.Sort.MATRIX;
import static org.wizeye.wizpl.random.Sort.STRING;
import static org.wizeye.wizpl.random.Sort.TRIPLE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * A built-in of the core library, written again. Between them they pass and return every sort, in
 * every way that a call can, and their results are exact.
 */
record PureBuiltin(String name, Sort result, List<Sort> parameters, Rule rule) {
  /** The result for arguments of the parameters' sorts. */
  interface Rule {
    Value apply(List<Value> arguments);
  }

  /** Its indices must be inside the triple or the matrix. */
  static final String COMPONENT = "comp";

  static final List<PureBuiltin> ALL =
      List.of(
          of("abs", INT, all -> new Value.Whole(Math.abs(all.get(0).whole())), INT),
          of(
              "min",
              INT,
              all -> new Value.Whole(Math.min(all.get(0).whole(), all.get(1).whole())),
              INT,
              INT),
          of("isnan", INT, all -> Value.of(Double.isNaN(all.get(0).real())), FLOAT),
          of(
              "strlen",
              INT,
              all -> new Value.Whole((int) all.get(0).text().codePoints().count()),
              STRING),
          ofFloat("abs", Math::abs),
          ofFloat("floor", Math::floor),
          ofFloat("sqrt", Math::sqrt),
          of(
              "step",
              FLOAT,
              all -> new Value.Real(all.get(1).real() < all.get(0).real() ? 0 : 1),
              FLOAT,
              FLOAT),
          of("max", FLOAT, PureBuiltin::greatest, FLOAT, FLOAT),
          of("max", FLOAT, PureBuiltin::greatest, FLOAT, FLOAT, FLOAT, FLOAT, INT, FLOAT),
          of(
              "length",
              FLOAT,
              all -> new Value.Real(Math.sqrt(Arithmetic.dot(all.get(0), all.get(0)))),
              TRIPLE),
          of("distance", FLOAT, PureBuiltin::distance, TRIPLE, TRIPLE),
          of("ycomp", FLOAT, all -> new Value.Real(all.get(0).part(1)), TRIPLE),
          of(
              COMPONENT,
              FLOAT,
              all -> new Value.Real(all.get(0).part(all.get(1).whole())),
              TRIPLE,
              INT),
          of(
              COMPONENT,
              FLOAT,
              all -> new Value.Real(all.get(0).part(4 * all.get(1).whole() + all.get(2).whole())),
              MATRIX,
              INT,
              INT),
          of("abs", TRIPLE, all -> Value.floats(3, i -> Math.abs(all.get(0).part(i))), TRIPLE),
          of("mix", TRIPLE, PureBuiltin::mix, TRIPLE, TRIPLE, FLOAT),
          of(
              "transpose",
              MATRIX,
              all -> Value.floats(16, i -> all.get(0).part(i % 4 * 4 + i / 4)),
              MATRIX),
          of("concat", STRING, PureBuiltin::join, STRING, STRING),
          of("concat", STRING, PureBuiltin::join, STRING, STRING, STRING));

  private static final int LONGEST_STRING = 1000;

  private static PureBuiltin of(String name, Sort result, Rule rule, Sort... parameters) {
    return new PureBuiltin(name, result, List.of(parameters), rule);
  }

  private static PureBuiltin ofFloat(String name, DoubleUnaryOperator rule) {
    return of(name, FLOAT, all -> new Value.Real(rule.applyAsDouble(all.get(0).real())), FLOAT);
  }

  /** A NaN comes through only from the first argument. */
  private static Value greatest(List<Value> all) {
    return all.stream().reduce((a, b) -> b.real() > a.real() ? b : a).orElseThrow().to(FLOAT);
  }

  private static Value distance(List<Value> all) {
    Value between = Arithmetic.apply(Operator.SUBTRACT, all.get(0), all.get(1));
    return new Value.Real(Math.sqrt(Arithmetic.dot(between, between)));
  }

  private static Value mix(List<Value> all) {
    double amount = all.get(2).real();
    return Value.floats(3, i -> all.get(0).part(i) * (1 - amount) + all.get(1).part(i) * amount);
  }

  private static Value join(List<Value> all) {
    String joined = all.stream().map(Value::text).collect(Collectors.joining());
    if (joined.length() > LONGEST_STRING) {
      throw new TooMuchWork();
    }
    return new Value.Text(joined);
  }
}
