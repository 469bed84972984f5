package org.wizeye.codegen.ir;

/** What a {@link Expression.Binary} does with two scalars of one kind. */
public enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** On ints, the front end has already made sure that the divisor is not 0. */
  DIVIDE,
  /** Has the dividend's sign; the divisor is as for {@link #DIVIDE}. */
  REMAINDER,
  BIT_AND,
  BIT_OR,
  BIT_XOR,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  AND,
  OR,
  /** This and {@link #NOT_EQUAL} are all that texts have. */
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL;

  /** Whether the result is the int 0 or 1. */
  public boolean isTest() {
    return compareTo(AND) >= 0;
  }

  public Expression of(Expression left, Expression right) {
    return new Expression.Binary(this, left, right);
  }
}
