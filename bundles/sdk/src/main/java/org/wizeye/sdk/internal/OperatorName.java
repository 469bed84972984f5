package org.wizeye.sdk.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;

/**
 * A new operator's name, and its forms for the places that allow fewer characters. The name itself
 * needs no escaping in WizPL, Java, XML or a manifest, and is a folder's name on any system.
 */
record OperatorName(String text) {
  private static final int LONGEST = 40;
  private static final Pattern ALLOWED =
      Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd} _-]*(?<! )");
  private static final Pattern NOT_IN_A_TOKEN = Pattern.compile("[^A-Za-z0-9-]");

  OperatorName {
    if (!ALLOWED.matcher(text).matches() || text.length() > LONGEST) {
      throw new WizEyeException(
          "cannot name an operator <"
              + text
              + ">: use up to "
              + LONGEST
              + " letters and digits, with spaces, - or _ between them");
    }
  }

  /** A file's name, without its extension. */
  String stem() {
    return text.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** The extension of the files that an importer of this name reads. */
  String extension() {
    return stem().replaceAll("[_-]", "");
  }

  /** A part of a bundle's symbolic name. Different names stay different. */
  String token() {
    return NOT_IN_A_TOKEN
        .matcher(text)
        .replaceAll(other -> "_%x_".formatted(other.group().codePointAt(0)));
  }

  /** A class's name in ASCII, which starts with a capital and so is no keyword. */
  String identifier() {
    String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String joined =
        Stream.of(unaccented.split("[^A-Za-z0-9]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    return joined.matches("[A-Z].*") ? joined : "Operator" + joined;
  }
}
