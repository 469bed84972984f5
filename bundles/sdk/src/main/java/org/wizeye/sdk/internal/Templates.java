package org.wizeye.sdk.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The resources under templates/. In a text, __KEY__ stands for a value. */
final class Templates {
  private static final Pattern KEY = Pattern.compile("__([A-Z]+)__");

  private Templates() {}

  static boolean has(String path) {
    return Templates.class.getResource("/templates/" + path) != null;
  }

  static byte[] bytes(String path) {
    try (InputStream in = Templates.class.getResourceAsStream("/templates/" + path)) {
      return Objects.requireNonNull(in, path).readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String text(String path) {
    return new String(bytes(path), StandardCharsets.UTF_8);
  }

  /** Fills in each key once, so that a value which looks like a key stays as it is. */
  static String fill(String path, Map<String, String> values) {
    return KEY.matcher(text(path))
        .replaceAll(key ->
            Matcher.quoteReplacement(
                Objects.requireNonNull(values.get(key.group(1)), key.group())));
  }

  static byte[] filled(String path, Map<String, String> values) {
    return fill(path, values).getBytes(StandardCharsets.UTF_8);
  }
}
