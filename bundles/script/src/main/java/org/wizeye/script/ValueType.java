package org.wizeye.script;

import java.util.Locale;
import java.util.Optional;
import org.wizeye.api.Triple;

/** The types in which built-ins and virtual functions are declared. */
public enum ValueType {
  VOID(0),
  INT(1),
  FLOAT(1),
  STRING(1),
  COLOR(3),
  POINT(3),
  VECTOR(3),
  NORMAL(3),
  MATRIX(16);

  private final int width;
  private final String word = name().toLowerCase(Locale.ROOT);

  ValueType(int width) {
    this.width = width;
  }

  /** The type that a word of WizPL names. */
  public static Optional<ValueType> named(String word) {
    for (ValueType type : values()) {
      if (type.word.equals(word)) {
        return Optional.of(type);
      }
    }
    return word.equals("ThrHandle") ? Optional.of(INT) : Optional.empty();
  }

  /** How many scalars make up a value. */
  public int width() {
    return width;
  }

  public String word() {
    return word;
  }

  public boolean isTriple() {
    return width == 3;
  }

  /** The Java class in which a built-in receives a value. */
  public Class<?> carrier(boolean pointer) {
    return switch (this) {
      case VOID -> void.class;
      case INT -> pointer ? int[].class : int.class;
      case FLOAT -> pointer ? double[].class : double.class;
      case STRING -> pointer ? String[].class : String.class;
      case COLOR, POINT, VECTOR, NORMAL -> Triple.class;
      case MATRIX -> double[].class;
    };
  }
}
