package org.wizeye.codegen.ir;

/** A scalar whose evaluation has no effect and cannot fail. */
public sealed interface Expression {
  Kind kind();

  /** A value that is known when compiling. */
  sealed interface Constant extends Expression {}

  /** An int. */
  record Whole(int value) implements Constant {
    @Override
    public Kind kind() {
      return Kind.INT;
    }
  }

  /** A float. */
  record Real(double value) implements Constant {
    @Override
    public Kind kind() {
      return Kind.FLOAT;
    }
  }

  /** A string. */
  record Text(String value) implements Constant {
    @Override
    public Kind kind() {
      return Kind.TEXT;
    }
  }

  /** A variable of one function. Every path assigns it before reading it. */
  record Local(int number, Kind kind) implements Expression {}

  /** A variable of the script, which starts at zero. The number is its place in the unit's list. */
  record Global(int number, String name, Kind kind) implements Expression {}

  /** One scalar of the memory for its kind, where arrays lie. The address has been checked. */
  record Load(Kind kind, Expression address) implements Expression {}

  /** One of the {@code Call}'s numbers, as a float, or one of its texts. */
  record Argument(Kind kind, int slot) implements Expression {}

  /** Minus a number. */
  record Negate(Kind kind, Expression operand) implements Expression {}

  /** An int as a float, or a float truncated to an int. */
  record Convert(Kind kind, Expression operand) implements Expression {}

  /** An operation on two scalars of one kind. */
  record Binary(Kind kind, Operation operation, Expression left, Expression right)
      implements Expression {
    public Binary(Operation operation, Expression left, Expression right) {
      this(operation.isTest() ? Kind.INT : left.kind(), operation, left, right);
    }
  }

  /** One of two scalars, by an int. */
  record Select(Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {
    @Override
    public Kind kind() {
      return whenTrue.kind();
    }
  }
}
