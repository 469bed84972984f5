package org.wizeye.wizpl.check;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.wizeye.wizpl.source.Origin;

/** Reads numbers and strings as C writes them. */
final class Literals {
  private static final int LONGEST_STRING = 20_000;
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(x[0-9a-fA-F]{2}|[0-7]{1,3}|.)", Pattern.DOTALL);
  private static final String ESCAPED = "abfnrtv\\\"'?";
  private static final String MEANT = "\7\b\f\n\r\t\13\\\"'?";

  private Literals() {}

  static int whole(Token token) {
    String text = token.getText();
    boolean hexadecimal = text.toLowerCase(Locale.ROOT).startsWith("0x");
    try {
      return hexadecimal ? Integer.parseUnsignedInt(text.substring(2), 16) : Integer.decode(text);
    } catch (NumberFormatException _) {
      throw Origin.of(token)
          .problem(
              text.matches("0[0-9]*[89][0-9]*")
                  ? text + " starts with 0, which makes it octal; leave the 0 out"
                  : text + " is too large for an int; write a float, with a decimal point");
    }
  }

  static double real(Token token) {
    double value = Double.parseDouble(token.getText());
    if (Double.isInfinite(value)) {
      throw Origin.of(token).problem(token.getText() + " is too large for a float");
    }
    return value;
  }

  /** Neighbouring strings are one. */
  static String text(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens) {
      String inside = token.getText().substring(1, token.getText().length() - 1);
      text.append(
          ESCAPE
              .matcher(inside)
              .replaceAll(match -> Matcher.quoteReplacement(escaped(match.group(1), token))));
    }
    if (text.length() > LONGEST_STRING) {
      throw Origin.of(tokens.getFirst())
          .problem("this string is longer than " + LONGEST_STRING + " characters");
    }
    return text.toString();
  }

  private static String escaped(String code, Token token) {
    if (code.matches("x..|[0-7]+")) {
      return Character.toString(
          code.startsWith("x")
              ? Integer.parseInt(code.substring(1), 16)
              : Integer.parseInt(code, 8));
    }
    int known = ESCAPED.indexOf(code);
    if (known < 0 && !code.equals("\n")) {
      throw Origin.of(token)
          .problem("\\" + code + " means nothing in a string; write \\\\ for a backslash");
    }
    return known < 0 ? "" : MEANT.substring(known, known + 1);
  }
}
