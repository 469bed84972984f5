package org.wizeye.types.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One conversion of a printf pattern, which writes a value as C does. Java's own formatter differs:
 * it rounds the shortest decimal form half up, and its %g keeps trailing zeros.
 *
 * @param precision negative if none was given
 */
record Conversion(String flags, int width, int precision, char letter) {
  String string(String text) {
    boolean cut = precision >= 0 && precision < text.codePointCount(0, text.length());
    return padded(cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text);
  }

  String padded(String text) {
    String spaces = " ".repeat(Math.max(0, width - text.codePointCount(0, text.length())));
    return has('-') ? text + spaces : spaces + text;
  }

  String whole(int value) {
    boolean signed = letter == 'd' || letter == 'i';
    int radix = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
    long magnitude = signed ? Math.abs((long) value) : Integer.toUnsignedLong(value);
    String digits = value == 0 && precision == 0 ? "" : Long.toString(magnitude, radix);
    digits = zeros(Math.max(precision, 0) - digits.length()) + digits;
    if (has('#') && radix == 8 && !digits.startsWith("0")) {
      digits = "0" + digits;
    }
    String prefix = signed ? sign(value < 0) : has('#') && radix == 16 && value != 0 ? "0x" : "";
    return number(prefix, digits, precision < 0);
  }

  /** Each value by this conversion, with spaces between them. */
  String reals(double... values) {
    return Arrays.stream(values).mapToObj(this::real).collect(Collectors.joining(" "));
  }

  String real(double value) {
    // The sign of a NaN depends on the processor, so it is left out.
    String sign = sign(Double.compare(value, 0.0) < 0);
    if (!Double.isFinite(value)) {
      return number(sign, Double.isNaN(value) ? "nan" : "inf", false);
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    int places = precision < 0 ? 6 : precision;
    String digits =
        switch (letter) {
          case 'e', 'E' -> scientific(significant(exact, places + 1), places);
          case 'g', 'G' -> general(exact, Math.max(places, 1));
          default -> fixed(exact, places);
        };
    return number(sign, digits, true);
  }

  private String general(BigDecimal exact, int figures) {
    BigDecimal rounded = significant(exact, figures);
    int exponent = exponent(rounded);
    int shown = has('#') ? figures : rounded.stripTrailingZeros().precision();
    return exponent < -4 || exponent >= figures
        ? scientific(rounded, shown - 1)
        : fixed(rounded, Math.max(0, shown - 1 - exponent));
  }

  private String scientific(BigDecimal rounded, int places) {
    int exponent = exponent(rounded);
    return fixed(rounded.scaleByPowerOfTen(-exponent), places)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private String fixed(BigDecimal value, int places) {
    String digits = value.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    return places == 0 && has('#') ? digits + "." : digits;
  }

  private static BigDecimal significant(BigDecimal value, int figures) {
    return value.round(new MathContext(figures, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }

  private String number(String prefix, String digits, boolean takesZeros) {
    int missing =
        takesZeros && has('0') && !has('-') ? width - prefix.length() - digits.length() : 0;
    String text = padded(prefix + zeros(missing) + digits);
    return Character.isUpperCase(letter) ? text.toUpperCase(Locale.ROOT) : text;
  }

  private String sign(boolean negative) {
    return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  private static String zeros(int count) {
    return "0".repeat(Math.max(0, count));
  }
}
