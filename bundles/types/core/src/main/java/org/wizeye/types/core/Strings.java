package org.wizeye.types.core;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Operands;
import org.wizeye.api.language.Topic;

/** Text. Positions and lengths count Unicode characters, from 0. */
@Topic("Strings and messages")
public final class Strings {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

  private Strings() {}

  @Builtin(
      signature = "string concat(string first, const ptr ...)",
      help = "Joins strings end to end.",
      pure = true)
  public static String concat(Call call, String first, Object[] rest) {
    StringBuilder joined = new StringBuilder(first);
    for (int i = 0; i < rest.length; i++) {
      if (!Operands.isText(rest[i])) {
        throw new WizEyeException(
            "concat joins strings, but argument "
                + (i + 2)
                + " is "
                + Printf.describe(rest[i])
                + "; use format");
      }
      joined.append(Operands.text(rest[i]));
    }
    return joined.toString();
  }

  @Builtin(
      signature = "string format(string pattern, const ptr ...)",
      help = "The text that printf would print.",
      pure = true)
  public static String format(Call call, String pattern, Object[] rest) {
    return Printf.format(pattern, rest);
  }

  @Builtin(
      signature = "int strlen(string text)",
      help = "The number of characters in a string.",
      pure = true)
  public static int strlen(Call call, String text) {
    return text.codePointCount(0, text.length());
  }

  @Builtin(
      signature = "string substr(string text, int start, int length)",
      help = "Up to length characters from start on; a negative start counts from the end.",
      pure = true)
  public static String substr(Call call, String text, int start, int length) {
    int size = strlen(call, text);
    int from = Math.clamp(start < 0 ? size + start : start, 0, size);
    int to = Math.clamp((long) from + length, from, size);
    return text.substring(text.offsetByCodePoints(0, from), text.offsetByCodePoints(0, to));
  }

  @Builtin(
      signature = "string substr(string text, int start)",
      help = "The characters from start to the end.",
      pure = true)
  public static String substr(Call call, String text, int start) {
    return substr(call, text, start, Integer.MAX_VALUE);
  }

  @Builtin(
      signature = "int strfind(string text, string part)",
      help = "Where a part first occurs in the text, from 0, or -1 if it does not.",
      pure = true)
  public static int strfind(Call call, String text, String part) {
    int found = text.indexOf(part);
    return found < 0 ? -1 : text.codePointCount(0, found);
  }

  @Builtin(
      signature = "int match(string pattern, string text)",
      help = "1 if a regular expression matches anywhere in the text, else 0.",
      pure = true)
  public static int match(Call call, String pattern, String text) {
    try {
      return Pattern.compile(pattern).matcher(text).find() ? 1 : 0;
    } catch (PatternSyntaxException e) {
      throw new WizEyeException(
          "\"" + pattern + "\" is not a regular expression: " + e.getDescription(), e);
    }
  }

  @Builtin(
      signature = "string tolower(string text)",
      help = "The text in small letters.",
      pure = true)
  public static String tolower(Call call, String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  @Builtin(signature = "string toupper(string text)", help = "The text in capitals.", pure = true)
  public static String toupper(Call call, String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  @Builtin(
      signature = "float stof(string text)",
      help =
          "The decimal number that the text starts with, after any spaces, or 0 if there is none.",
      pure = true)
  public static double stof(Call call, String text) {
    return leading(DECIMAL, text);
  }

  @Builtin(
      signature = "int stoi(string text)",
      help = "The whole number that the text starts with, after any spaces, or 0 if there is none.",
      pure = true)
  public static int stoi(Call call, String text) {
    double value = leading(WHOLE, text);
    if (value < Integer.MIN_VALUE || value > Integer.MAX_VALUE) {
      throw new WizEyeException("\"" + text + "\" is too large for an int; use stof");
    }
    return (int) value;
  }

  private static double leading(Pattern number, String text) {
    Matcher matcher = number.matcher(text.stripLeading());
    return matcher.lookingAt() ? Double.parseDouble(matcher.group()) : 0;
  }
}
