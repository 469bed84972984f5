package org.wizeye.wizpl.random;

import java.util.List;
import java.util.Optional;

/** An expression. Conversions that the language makes by itself have no node. */
sealed interface Expression {
  /** For an array, that of its elements. */
  Sort sort();

  /** An array's lengths; a value has none. */
  default List<Integer> lengths() {
    return List.of();
  }

  static Expression of(int value) {
    return new Literal(
        new Value.Whole(value),
        value < 0 ? "0x" + Integer.toHexString(value) : String.valueOf(value));
  }

  record Literal(Value value, String text) implements Expression {
    @Override
    public Sort sort() {
      return value.sort();
    }
  }

  /** The spelling reaches the variable from where it stands. */
  record Use(Variable variable, String spelling) implements Expression {
    @Override
    public Sort sort() {
      return variable.sort();
    }

    @Override
    public List<Integer> lengths() {
      return variable.lengths();
    }
  }

  record Element(Expression array, Expression index) implements Expression {
    @Override
    public Sort sort() {
      return array.sort();
    }

    @Override
    public List<Integer> lengths() {
      return array.lengths().subList(1, array.lengths().size());
    }
  }

  /** It is constant if all its indices are. */
  record Component(Expression whole, List<Expression> indices, boolean constant)
      implements Expression {
    @Override
    public Sort sort() {
      return Sort.FLOAT;
    }
  }

  record Length(Expression array) implements Expression {
    @Override
    public Sort sort() {
      return Sort.INT;
    }
  }

  /** One of {@code + - ! ~}. */
  record Prefixed(char symbol, Expression operand) implements Expression {
    @Override
    public Sort sort() {
      return symbol == '!' ? Sort.INT : operand.sort();
    }
  }

  record Binary(Sort sort, Operator operator, Expression left, Expression right)
      implements Expression {}

  record Choice(Sort sort, Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {}

  record Comma(Expression first, Expression second) implements Expression {
    @Override
    public Sort sort() {
      return second.sort();
    }
  }

  record Assign(Expression target, Optional<Operator> operator, Expression value)
      implements Expression {
    @Override
    public Sort sort() {
      return target.sort();
    }
  }

  /** {@code ++} or {@code --}. */
  record Step(Expression target, Operator operator, boolean prefix) implements Expression {
    @Override
    public Sort sort() {
      return target.sort();
    }
  }

  /** {@code (float) n}. */
  record Cast(Sort sort, String typeName, Expression operand) implements Expression {}

  /** {@code float(n)}, {@code color(r, g, b)}, or without a name {@code (x, y, z)}. */
  record Construct(Sort sort, String typeName, List<Expression> parts) implements Expression {}

  record CallFunction(Procedure function, String spelling, List<Expression> arguments)
      implements Expression {
    @Override
    public Sort sort() {
      return function.result();
    }
  }

  record CallPure(PureBuiltin builtin, List<Expression> arguments) implements Expression {
    @Override
    public Sort sort() {
      return builtin.result();
    }
  }

  /** The host's built-in that adds 1 to a {@code ptr} argument, and gives what it was. */
  record Bump(Expression target) implements Expression {
    @Override
    public Sort sort() {
      return target.sort();
    }
  }

  /** The host's built-in that logs a value under a tag, and gives it back. */
  record Seen(int tag, Expression operand) implements Expression {
    @Override
    public Sort sort() {
      return operand.sort();
    }
  }
}
