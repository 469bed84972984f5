package org.wizeye.api.operator;

import java.util.Locale;

/** What a parameter means, which decides its value's type and its editor. */
public enum ParameterKind {
  /** Has no value; it groups sub-parameters. */
  LABEL,
  CHECK,
  FLOAT,
  COLOR,
  VECTOR,
  PATH,
  STRING,
  CHOICE,

  /**
   * Has no value. It is a pattern, from which a user may add any number of custom parameters, each
   * with its own sub-parameters.
   */
  CUSTOM;

  public boolean hasValue() {
    return this != LABEL && this != CUSTOM;
  }

  /** The word for this kind in an installation script. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The value of a parameter that states no default. */
  public Value zero() {
    return switch (this) {
      case CHECK, FLOAT -> Value.of(0);
      case COLOR, VECTOR -> Value.of(0, 0, 0);
      case LABEL, CUSTOM, PATH, STRING, CHOICE -> Value.of("");
    };
  }
}
