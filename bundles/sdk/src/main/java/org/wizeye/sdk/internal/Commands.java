package org.wizeye.sdk.internal;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Command lines to show to a user. */
final class Commands {
  private static final Set<String> SEEN_IN_A_PICTURE =
      Set.of("LOP", "LrOP", "MOP", "Method", "PassOP", "ROP");

  private Commands() {}

  static String wizeye(Object... words) {
    return Stream.of(words)
        .map(word -> quoted(word.toString()))
        .collect(Collectors.joining(" ", "wizeye ", ""));
  }

  /** How to try an operator that is installed. */
  static String firstUse(String type, OperatorName name) {
    if (type.equals("RunOP")) {
      return wizeye("render", "SCENE", "-o", "out-####.png", "--use", name.text());
    }
    if (type.equals("ProOP")) {
      return wizeye("render", "SCENE", "-o", "out.png", "--use", "Wizard", "--use", name.text());
    }
    if (type.equals("Utility")) {
      return wizeye("run", name.text());
    }
    if (type.equals(TypeWords.IMPORTER)) {
      return wizeye("render", "SCENE." + name.extension(), "-o", "out.png");
    }
    return SEEN_IN_A_PICTURE.contains(type)
        ? wizeye("render", "SCENE", "-o", "out.png", "--use", name.text())
        : wizeye("op", "show", name.text());
  }

  private static String quoted(String word) {
    return word.matches("[\\p{L}\\p{N}_./:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
