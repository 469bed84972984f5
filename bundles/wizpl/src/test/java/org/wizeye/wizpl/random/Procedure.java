package org.wizeye.wizpl.random;

import java.util.List;

/**
 * A function's head.
 *
 * @param property the property that it belongs to, or empty
 */
record Procedure(
    String property,
    String name,
    Sort result,
    String resultName,
    List<Parameter> parameters,
    Role role) {
  /** With {@code ptr}, a constant parameter is still passed by value. */
  record Parameter(Variable variable, boolean pointer) {
    boolean changesArgument() {
      return pointer && variable.access() != Variable.Access.CONSTANT;
    }
  }

  /** In the order in which they may call each other: the later call the earlier. */
  enum Role {
    INNER,
    /** Its first parameter counts down, and it may call any other such function. */
    RECURSIVE,
    OUTER,
    /** It may change what preparation fixes. */
    PREPARING,
    PREPARE,
    EXPORT;

    boolean prepares() {
      return this == PREPARING || this == PREPARE;
    }

    boolean isEntry() {
      return this == PREPARE || this == EXPORT;
    }
  }

  String fullName() {
    return property.isEmpty() ? name : property + "::" + name;
  }
}
