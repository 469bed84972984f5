package org.wizeye.wizpl.random;

import java.util.List;
import java.util.Optional;
import org.wizeye.wizpl.random.Expression.Binary;

/** Makes well-typed expressions. The depth bounds their nesting. */
record ExpressionGenerator(Dice dice, Scope scope) {
  PlaceGenerator places() {
    return new PlaceGenerator(dice, scope, this);
  }

  CallGenerator calls() {
    return new CallGenerator(dice, scope, this);
  }

  /** One that converts to the sort. */
  Expression fitting(Sort sort, int depth) {
    return exact(dice.convertible(sort), depth);
  }

  Expression exact(Sort sort, int depth) {
    if (depth <= 0 || dice.chance(12)) {
      return dice.chance(35) ? constant(dice, sort) : places().toRead(sort, depth);
    }
    int below = depth - 1;
    return switch (dice.between(0, 19)) {
      case 0, 1 -> change(sort, below);
      case 2, 3, 4 -> calls().function(sort::equals, below).orElseGet(() -> operation(sort, below));
      case 5, 6 -> calls().builtin(sort, below);
      case 7 -> choice(sort, below);
      case 8 ->
          dice.chance(50)
              ? new Expression.Comma(effect(below), exact(sort, below))
              : seen(exact(sort, below));
      case 9 -> conversion(sort, below);
      case 10 -> places().toRead(sort, depth);
      case 11, 12 -> sort.isNumber() ? foldable(sort) : operation(sort, below);
      default -> operation(sort, below);
    };
  }

  Expression condition(int depth) {
    return dice.chance(75) ? test(depth - 1) : exact(dice.numberSort(), depth);
  }

  /** One that is there for what it does. It may be void. */
  Expression effect(int depth) {
    return switch (dice.between(0, 19)) {
      case 0, 1, 2, 3, 4 ->
          calls().function(_ -> true, depth).orElseGet(() -> change(dice.sort(), depth));
      case 5 -> exact(dice.sort(), depth);
      case 6 ->
          new Expression.Choice(
              Sort.VOID, condition(depth), discarded(depth - 1), discarded(depth - 1));
      default -> change(dice.sort(), depth);
    };
  }

  Expression seen(Expression value) {
    return new Expression.Seen(dice.number(), value);
  }

  /** One without variables. NaN, -0 and the infinities have no literals, so they are worked out. */
  static Expression constant(Dice dice, Sort sort) {
    if (sort.width > 1) {
      return new Expression.Construct(
          sort,
          dice.pick(sort.names()),
          dice.several(sort.width, sort.width, () -> constant(dice, dice.numberSort())));
    }
    Expression value = dice.literal(sort);
    if (sort == Sort.FLOAT && dice.chance(4)) {
      value = new Binary(sort, Operator.DIVIDE, value, Expression.of(0));
    }
    return sort.isNumber() && dice.chance(20) ? new Expression.Prefixed('-', value) : value;
  }

  /** An operation that the optimiser works out, and must get to the bit. */
  private Expression foldable(Sort sort) {
    Operator operator =
        dice.pick(sort == Sort.INT && dice.chance(60) ? Operator.BITWISE : Operator.ARITHMETIC);
    Expression left = constant(dice, sort);
    return new Binary(
        sort,
        operator,
        dice.chance(30) ? new Expression.Prefixed('-', left) : left,
        guarded(operator, constant(dice, sort)));
  }

  private Expression discarded(int depth) {
    return new Expression.Cast(Sort.VOID, "void", change(dice.sort(), depth));
  }

  private Expression change(Sort sort, int depth) {
    Expression target = places().toChange(sort, depth);
    if (sort.isNumber() && dice.chance(20)) {
      return new Expression.Step(
          target, dice.chance(50) ? Operator.ADD : Operator.SUBTRACT, dice.chance(50));
    }
    if ((sort.isNumber() || sort == Sort.TRIPLE) && dice.chance(6)) {
      return new Expression.Bump(target);
    }
    if (sort == Sort.STRING || dice.chance(55)) {
      return new Expression.Assign(target, Optional.empty(), fitting(sort, depth));
    }
    Operator operator = operator(sort);
    boolean strict = operator == Operator.CROSS || Operator.BITWISE.contains(operator);
    return new Expression.Assign(
        target,
        Optional.of(operator),
        right(operator, strict ? sort : dice.convertible(sort), depth));
  }

  private Operator operator(Sort sort) {
    if (sort == Sort.INT && dice.chance(35)) {
      return dice.pick(Operator.BITWISE);
    }
    if (sort == Sort.TRIPLE && dice.chance(20)) {
      return Operator.CROSS;
    }
    return dice.pick(
        Operator.ARITHMETIC.subList(0, dice.chance(50) ? 3 : sort == Sort.MATRIX ? 4 : 5));
  }

  /** No divisor is a matrix, since the language does not fix how an inverse is rounded. */
  private Expression right(Operator operator, Sort sort, int depth) {
    return guarded(
        operator, exact(operator.divides() && sort == Sort.MATRIX ? Sort.FLOAT : sort, depth));
  }

  /** Few int divisors may be zero, or faults would hide all else. */
  private Expression guarded(Operator operator, Expression right) {
    return operator.divides() && right.sort() == Sort.INT && dice.chance(85)
        ? new Binary(Sort.INT, Operator.BIT_OR, right, Expression.of(1))
        : right;
  }

  private Expression operation(Sort sort, int depth) {
    if (sort == Sort.STRING) {
      return choice(sort, depth);
    }
    if (dice.chance(12)) {
      char symbol = dice.pick(List.of('-', '-', '+', sort == Sort.INT ? '~' : '-'));
      return new Expression.Prefixed(symbol, exact(sort, depth));
    }
    if (dice.chance(25)) {
      return special(sort, depth);
    }
    Operator operator = operator(sort);
    Sort other = operator == Operator.CROSS ? sort : narrower(sort);
    boolean otherFirst = dice.chance(50) && !(operator.divides() && sort == Sort.MATRIX);
    return new Binary(
        sort,
        operator,
        exact(otherFirst ? other : sort, depth),
        right(operator, otherFirst ? sort : other, depth));
  }

  /** A sort that meets the given one in that one. */
  private Sort narrower(Sort sort) {
    return sort == Sort.INT ? sort : dice.convertible(sort);
  }

  /** The operations that make this sort from others. */
  private Expression special(Sort sort, int depth) {
    return switch (sort) {
      case INT -> {
        List<Expression.Use> arrays = places().arrays(dice.sort(), false);
        yield !arrays.isEmpty() && dice.chance(40)
            ? new Expression.Length(
                places().descend(dice.pick(arrays), dice.between(1, 2), depth + 1))
            : test(depth);
      }
      case FLOAT ->
          dice.chance(50)
              ? new Binary(sort, Operator.DOT, exact(Sort.TRIPLE, depth), exact(Sort.TRIPLE, depth))
              : places().component(exact(Sort.TRIPLE, depth), depth);
      default ->
          new Expression.Construct(
              sort,
              dice.chance(40) ? "" : dice.pick(sort.names()),
              dice.several(
                  sort.width,
                  sort.width,
                  () -> exact(dice.numberSort(), sort == Sort.TRIPLE ? depth : 0)));
    };
  }

  private Expression test(int depth) {
    if (depth > 0 && dice.chance(35)) {
      return new Binary(
          Sort.INT,
          dice.chance(50) ? Operator.AND : Operator.OR,
          condition(depth),
          condition(depth));
    }
    if (dice.chance(12)) {
      return new Expression.Prefixed('!', condition(depth));
    }
    Sort sort = dice.sort();
    Operator operator = dice.pick(sort.isNumber() ? Operator.COMPARISONS : Operator.EQUALITIES);
    return new Binary(Sort.INT, operator, fitting(sort, depth), fitting(sort, depth));
  }

  private Expression choice(Sort sort, int depth) {
    Expression condition = condition(depth);
    Expression one = exact(sort, depth);
    Expression other = exact(narrower(sort), depth);
    return dice.chance(50)
        ? new Expression.Choice(sort, condition, one, other)
        : new Expression.Choice(sort, condition, other, one);
  }

  private Expression conversion(Sort sort, int depth) {
    Expression operand =
        exact(sort == Sort.STRING || dice.chance(25) ? sort : dice.numberSort(), depth);
    String name = dice.pick(sort.names());
    return dice.chance(50)
        ? new Expression.Cast(sort, name, operand)
        : new Expression.Construct(sort, name, List.of(operand));
  }
}
