package org.wizeye.api.language;

import java.util.List;

/**
 * A function of a {@link Program} that can be called by name.
 *
 * @param signature such as {@code color Shadow(point Pf, vector ptr L)}. It and the result are
 *     empty if the bundle was built before they were stored
 * @param result the WizPL name of its result's type
 * @param arguments the type of each, such as {@code point} or {@code vector ptr}
 */
public record Export(String name, String signature, String result, List<String> arguments) {
  public Export {
    arguments = List.copyOf(arguments);
  }

  /** Whether it returns an int or a float. */
  public boolean returnsNumber() {
    return result.equals("int") || result.equals("float");
  }

  /** Whether it returns a colour, a point, a vector or a normal. */
  public boolean returnsTriple() {
    return switch (result) {
      case "color", "point", "vector", "normal" -> true;
      default -> false;
    };
  }
}
