package org.wizeye.config.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;

/**
 * One line of the snapshot: fields between tabs, in which a backslash and four hexadecimal digits
 * are a UTF-16 unit.
 */
final class Fields {
  private final String[] fields;
  private int next;

  Fields(String line) {
    fields = line.split("\t", -1);
  }

  /** Writes a line; a collection gives a field for each of its members. */
  static void write(StringBuilder out, String word, Object... values) {
    out.append(word);
    for (Object value : values) {
      for (Object field : value instanceof Collection<?> many ? many : List.of(value)) {
        escape(out.append('\t'), field.toString());
      }
    }
    out.append('\n');
  }

  private static void escape(StringBuilder out, String text) {
    for (int index = 0; index < text.length(); index++) {
      char unit = text.charAt(index);
      if (unit == '\\' || Character.isISOControl(unit) || Character.isSurrogate(unit)) {
        out.append('\\').append(HexFormat.of().toHexDigits(unit));
      } else {
        out.append(unit);
      }
    }
  }

  String text() {
    String field = fields[next++];
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int mark = field.indexOf('\\'); mark >= 0; mark = field.indexOf('\\', from)) {
      text.append(field, from, mark);
      from = mark + 5;
      text.append((char) HexFormat.fromHexDigits(field, mark + 1, from));
    }
    return text.append(field, from, field.length()).toString();
  }

  int integer() {
    return Integer.parseInt(text());
  }

  double number() {
    return Double.parseDouble(text());
  }

  List<String> rest() {
    List<String> rest = new ArrayList<>();
    while (next < fields.length) {
      rest.add(text());
    }
    return rest;
  }
}
