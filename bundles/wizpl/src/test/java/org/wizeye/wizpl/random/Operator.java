package org.wizeye.wizpl.random;

import java.util.List;

/** The binary operators, with the precedence that C and docs/wizpl.md give them. */
enum Operator {
  OR("||", 4),
  AND("&&", 5),
  BIT_OR("|", 6),
  BIT_XOR("^", 7),
  BIT_AND("&", 8),
  EQUAL("==", 9),
  NOT_EQUAL("!=", 9),
  LESS("<", 10),
  LESS_OR_EQUAL("<=", 10),
  GREATER(">", 10),
  GREATER_OR_EQUAL(">=", 10),
  SHIFT_LEFT("<<", 11),
  SHIFT_RIGHT(">>", 11),
  ADD("+", 12),
  SUBTRACT("-", 12),
  CROSS("^", 13),
  MULTIPLY("*", 14),
  DIVIDE("/", 14),
  REMAINDER("%", 14),
  DOT(".", 16);

  static final List<Operator> ARITHMETIC = List.of(ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER);
  static final List<Operator> BITWISE = List.of(BIT_OR, BIT_XOR, BIT_AND, SHIFT_LEFT, SHIFT_RIGHT);
  static final List<Operator> EQUALITIES = List.of(EQUAL, NOT_EQUAL);
  static final List<Operator> COMPARISONS =
      List.of(EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL);

  final String symbol;
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  boolean divides() {
    return this == DIVIDE || this == REMAINDER;
  }
}
