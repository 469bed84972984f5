package org.wizeye.wizpl.random;

import java.util.List;

/**
 * A global, a local or a parameter.
 *
 * @param number tells apart variables that have one name
 * @param property the property that it belongs to, or empty
 * @param lengths an array's; an array parameter has the least that it may be given
 */
record Variable(
    int number,
    String property,
    String name,
    Sort sort,
    String typeName,
    List<Integer> lengths,
    Access access) {
  static final Variable LEVEL =
      new Variable(-1, "", "Level", Sort.FLOAT, "float", List.of(), Access.FREE);
  static final Variable HELD =
      new Variable(-2, "", "Held", Sort.TRIPLE, "color", List.of(), Access.FREE);

  /** Where the generator may change it. */
  enum Access {
    FREE,
    /** So that specialisation finds it fixed. */
    WHILE_PREPARING,
    /** Nowhere, though it is not declared so: a loop's counter, or an array passed without ptr. */
    LEFT_ALONE,
    CONSTANT
  }
}
