package org.wizeye.wizpl.random;

import java.util.List;

/** A type. The four triples behave alike, so they are one sort with four names. */
enum Sort {
  VOID(0, "void"),
  INT(1, "int"),
  FLOAT(1, "float"),
  STRING(1, "string"),
  TRIPLE(3, "color point vector normal"),
  MATRIX(16, "matrix");

  final int width;
  private final String names;

  Sort(int width, String names) {
    this.width = width;
    this.names = names;
  }

  List<String> names() {
    return List.of(names.split(" "));
  }

  boolean isNumber() {
    return this == INT || this == FLOAT;
  }

  /** The sort to which both convert, given that there is one. */
  Sort common(Sort other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
