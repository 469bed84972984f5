package org.wizeye.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;

/** Parameter values as they are written on the command line. */
final class ValueText {
  private ValueText() {}

  static String format(Value value) {
    return switch (value) {
      case Value.Scalar(double number) -> format(number);
      case Value.Vector(double x, double y, double z) ->
          format(x) + "," + format(y) + "," + format(z);
      case Value.Text(String text) -> text;
    };
  }

  /** With the seven digits that geometry has. */
  static String format(double number) {
    return new BigDecimal(number, new MathContext(7)).stripTrailingZeros().toPlainString();
  }

  /** Empty if the text is no value of that kind. One number stands for a whole triple. */
  static Optional<Value> parse(String text, ParameterKind kind) {
    try {
      return Optional.ofNullable(
          switch (kind) {
            case LABEL, CUSTOM -> null;
            case PATH, STRING, CHOICE -> Value.of(text);
            case FLOAT -> Value.of(number(text));
            case CHECK ->
                switch (text.toLowerCase(Locale.ROOT)) {
                  case "1", "on", "true", "yes" -> Value.of(true);
                  case "0", "off", "false", "no" -> Value.of(false);
                  default -> null;
                };
            case COLOR, VECTOR -> {
              double[] parts =
                  Stream.of(text.split(",", -1)).mapToDouble(ValueText::number).toArray();
              yield switch (parts.length) {
                case 1 -> Value.of(parts[0], parts[0], parts[0]);
                case 3 -> Value.of(parts[0], parts[1], parts[2]);
                default -> null;
              };
            }
          });
    } catch (NumberFormatException _) {
      return Optional.empty();
    }
  }

  /** Not Double.parseDouble, which also takes NaN and 1f. */
  private static double number(String text) {
    return new BigDecimal(text.strip()).doubleValue();
  }

  /** What {@link #parse} takes, for a message. */
  static String expected(ParameterKind kind) {
    return switch (kind) {
      case LABEL, CUSTOM -> "no value";
      case CHECK -> "0 or 1";
      case FLOAT -> "a number";
      case COLOR, VECTOR -> "three numbers, as in 1,0.5,0";
      case PATH, STRING, CHOICE -> "text";
    };
  }
}
