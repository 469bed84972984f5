package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Operands;

/** Reads a printf pattern and matches its conversions with the arguments. */
final class Printf {
  /** Keeps a mistaken width or precision from filling the memory. */
  private static final int LARGEST_FIELD = 1_000_000;

  private final String pattern;
  private final Object[] arguments;
  private int position;
  private int used;

  private Printf(String pattern, Object[] arguments) {
    this.pattern = pattern;
    this.arguments = arguments;
  }

  static String format(String pattern, Object[] arguments) {
    return new Printf(pattern, arguments).text();
  }

  /** A variadic argument's WizPL type, with its article. */
  static String describe(Object argument) {
    return (Operands.isInt(argument) ? "an " : "a ") + Operands.type(argument);
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    while (position < pattern.length()) {
      char next = pattern.charAt(position++);
      if (next != '%' || skip('%')) {
        text.append(next);
      } else {
        Conversion conversion = conversion();
        text.append(convert(conversion, argument("%" + conversion.letter())));
      }
    }
    if (used < arguments.length) {
      throw failure(
          "it takes "
              + used
              + (used == 1 ? " value" : " values")
              + " but was given "
              + arguments.length);
    }
    return text.toString();
  }

  private Conversion conversion() {
    int start = position;
    while ("-+ #0".indexOf(peek()) >= 0) {
      position++;
    }
    String flags = pattern.substring(start, position);
    int width = field();
    int precision = skip('.') ? field() : -1;
    while (peek() == 'l') { // C's sizes mean nothing here, but people write them.
      position++;
    }
    char letter = peek();
    position++;
    if ("diuxXoceEfFgGspm".indexOf(letter) < 0) {
      throw failure("%" + letter + " is not a conversion; write %% for a per cent sign");
    }
    return new Conversion(width < 0 ? flags + "-" : flags, Math.abs(width), precision, letter);
  }

  /** A width or a precision: digits, or a star that takes an argument. */
  private int field() {
    long value = 0;
    if (skip('*')) {
      Object argument = argument("*");
      if (!(argument instanceof Integer given)) {
        throw mismatch("*", "an int", argument);
      }
      value = given;
    } else {
      while (peek() >= '0' && peek() <= '9' && value <= LARGEST_FIELD) {
        value = value * 10 + (pattern.charAt(position++) - '0');
      }
    }
    if (Math.abs(value) > LARGEST_FIELD) {
      throw failure("a width or precision may be at most " + LARGEST_FIELD);
    }
    return (int) value;
  }

  private String convert(Conversion conversion, Object argument) {
    char letter = conversion.letter();
    boolean real = "eEfFgG".indexOf(letter) >= 0;
    return switch (argument) {
      case Integer whole when "diuxXo".indexOf(letter) >= 0 -> conversion.whole(whole);
      case Integer code when letter == 'c' -> {
        if (!Character.isValidCodePoint(code)) {
          throw failure(code + " is not the code of a character");
        }
        yield conversion.padded(Character.toString(code));
      }
      case Number number when real -> conversion.real(number.doubleValue());
      case String text when letter == 's' -> conversion.string(text);
      case Triple triple when real || letter == 'p' || letter == 'c' ->
          conversion.reals(triple.x, triple.y, triple.z);
      case double[] matrix when real || letter == 'm' -> conversion.reals(matrix);
      default -> throw mismatch("%" + letter, expected(letter), argument);
    };
  }

  private static String expected(char letter) {
    return switch (letter) {
      case 'd', 'i', 'u', 'x', 'X', 'o' -> "an int";
      case 'c' -> "an int or a color";
      case 's' -> "a string";
      case 'p' -> "a triple";
      case 'm' -> "a matrix";
      default -> "a float";
    };
  }

  private Object argument(String purpose) {
    if (used == arguments.length) {
      throw failure("there is no value left for " + purpose);
    }
    return Operands.boxed(arguments[used++]);
  }

  private char peek() {
    if (position == pattern.length()) {
      throw failure("it ends within a conversion; write %% for a per cent sign");
    }
    return pattern.charAt(position);
  }

  private boolean skip(char wanted) {
    boolean found = peek() == wanted;
    if (found) {
      position++;
    }
    return found;
  }

  private WizEyeException mismatch(String purpose, String expected, Object argument) {
    return failure(
        purpose + " needs " + expected + ", but value " + used + " is " + describe(argument));
  }

  private WizEyeException failure(String reason) {
    return new WizEyeException("in the format \"" + pattern.replace("\n", "\\n") + "\": " + reason);
  }
}
