package org.wizeye.formats.obj;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.importing.TextFile;
import org.wizeye.scene.importing.Warnings;

/** A cursor over the statements of an OBJ or MTL file. Ordinary numbers cost no allocation. */
final class Statements {
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final long MOST_DIGITS = 100_000_000_000_000_000L;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** How C libraries print what is not finite. */
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|1\\.#[a-z]).*");

  /** "Material #25" is a name from 3ds Max, so a digit after the sign starts no comment. */
  private static final Pattern COMMENT = Pattern.compile("(?s)(^#(\\s.*)?|\\s+#(?!\\d).*)$");

  private final Path file;
  private final Lines lines;
  private final Warnings warnings;
  private byte[] bytes = new byte[1];
  private int at;

  Statements(Path file, InputStream stream, Warnings warnings) {
    this.file = file;
    this.lines = new Lines(stream);
    this.warnings = warnings;
  }

  /** Moves to the next line, which may be empty or a comment. */
  boolean next() throws IOException {
    boolean found = lines.next();
    bytes = lines.bytes;
    at = 0;
    return found;
  }

  /** Whether anything but blanks and a comment is left on the line. */
  boolean hasMore() {
    while (at < lines.length && Lines.isBlank(bytes[at])) {
      at++;
    }
    return at < lines.length && bytes[at] != '#';
  }

  /** Whether the rest of the line has this pattern, in a comment or not. */
  boolean matches(Pattern pattern) {
    String rest = new String(bytes, at, lines.length - at, StandardCharsets.ISO_8859_1);
    return pattern.matcher(rest).find();
  }

  /** Takes the next word if it is this one, given in lower case. */
  boolean take(String word) {
    if (!hasMore() || at + word.length() > lines.length) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if ((bytes[at + i] | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    boolean whole = Lines.isBlank(bytes[at + word.length()]);
    at += whole ? word.length() : 0;
    return whole;
  }

  /** Takes the very next letter if it is this one. */
  boolean take(char letter) {
    boolean found = bytes[at] == letter;
    at += found ? 1 : 0;
    return found;
  }

  boolean atWordEnd() {
    return Lines.isBlank(bytes[at]) || bytes[at] == '#';
  }

  /** The next word, without taking it; empty if there is none. */
  String peek() {
    return hasMore() ? TextFile.decode(bytes, at, wordEnd(), () -> {}) : "";
  }

  String word() {
    String word = peek();
    at = word.isEmpty() ? at : wordEnd();
    return word;
  }

  /** The rest of the line as one name, without a trailing comment or enclosing quotes. */
  String name() {
    int end = lines.length;
    String raw = new String(bytes, at, end - at, StandardCharsets.ISO_8859_1).stripLeading();
    int start = end - raw.length();
    Matcher comment = COMMENT.matcher(raw);
    end = comment.find() ? start + comment.start() : end;
    at = lines.length;
    String name = TextFile.decode(bytes, start, end, this::warnOfEncoding);
    boolean quoted = name.startsWith("\"") && name.indexOf('"', 1) == name.length() - 1;
    return Normalizer.normalize(
        quoted ? name.substring(1, name.length() - 1) : name, Normalizer.Form.NFC);
  }

  boolean hasNumber() {
    return NUMBER.matcher(peek()).matches();
  }

  double number() {
    double value = anyNumber();
    if (!Float.isFinite((float) value)) {
      throw error("a number is infinite, too large or undefined");
    }
    return value;
  }

  /** A number, which may be infinite or NaN. */
  double anyNumber() {
    if (!hasMore()) {
      throw expected("a number");
    }
    int start = at;
    boolean negative = take('-');
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; digits < MOST_DIGITS; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
        count++;
      } else if (bytes[at] == '.' && point < 0) {
        point = count;
      } else {
        break;
      }
    }
    long places = point < 0 ? 0 : count - point;
    if (take('e') || take('E')) {
      long exponent = whole();
      places = exponent == Long.MIN_VALUE ? Integer.MAX_VALUE : places - exponent;
    }
    if (count > 0 && Math.abs(places) < POWERS_OF_TEN.length && Lines.isBlank(bytes[at])) {
      double power = POWERS_OF_TEN[(int) Math.abs(places)];
      double whole = (double) (negative ? -digits : digits);
      return places > 0 ? whole / power : whole * power;
    }
    at = start;
    return unusualNumber();
  }

  /** The vertex number that starts just here. */
  int index() {
    int start = at;
    long index = whole();
    if (index == Long.MIN_VALUE || index != (int) index || !(atWordEnd() || bytes[at] == '/')) {
      at = start;
      throw atWordEnd() ? error("a vertex number is missing") : expected("a vertex number");
    }
    return (int) index;
  }

  /** Whether the file ended within this statement. */
  boolean isUnfinished() {
    return lines.unfinished;
  }

  int line() {
    return lines.number;
  }

  /** The start of a message: "file:line: ". */
  String place() {
    return file + ":" + lines.number + ": ";
  }

  void warn(String topic, String message) {
    if (!warnings.covers(topic)) {
      warnings.add(topic, place() + message);
    }
  }

  WizEyeException error(String message) {
    return new WizEyeException(place() + message);
  }

  WizEyeException expected(String what) {
    String word = peek();
    if (word.isEmpty()) {
      return error(
          "expected " + what + ", but the " + (isUnfinished() ? "file" : "line") + " ends");
    }
    String advice = word.matches("[-+]?\\d+,\\d+") ? "; write decimals with a point" : "";
    return error("expected " + what + ", but found " + quote(word) + advice);
  }

  static String quote(String word) {
    return '"' + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + '"';
  }

  /** Takes a signed whole number; gives Long.MIN_VALUE if there is no digit. */
  private long whole() {
    boolean negative = !take('+') && take('-');
    int start = at;
    long value = 0;
    while (bytes[at] >= '0' && bytes[at] <= '9' && value < MOST_DIGITS) {
      value = 10 * value + bytes[at++] - '0';
    }
    return at == start ? Long.MIN_VALUE : negative ? -value : value;
  }

  private double unusualNumber() {
    String word = peek();
    if (NOT_FINITE.matcher(word).matches()) {
      at = wordEnd();
      return Double.NaN;
    }
    String number = word.indexOf('#') < 0 ? word : word.substring(0, word.indexOf('#'));
    if (!NUMBER.matcher(number).matches()) {
      throw expected("a number");
    }
    at += number.length();
    return Double.parseDouble(number);
  }

  private int wordEnd() {
    int end = at;
    while (!Lines.isBlank(bytes[end])) {
      end++;
    }
    return end;
  }

  private void warnOfEncoding() {
    warn("encoding", "a name is not in UTF-8, and is read as Windows-1252");
  }
}
