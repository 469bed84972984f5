package org.wizeye.wizpl.random;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wizeye.wizpl.random.Expression.Binary;
import org.wizeye.wizpl.random.Expression.Use;

/**
 * Makes variables, elements and components. The first globals of a program are one of each sort
 * that may be changed, so there is always one to be had.
 */
record PlaceGenerator(Dice dice, Scope scope, ExpressionGenerator expressions) {
  Expression toRead(Sort sort, int depth) {
    return within(variable(use -> holds(use, sort)), sort, depth);
  }

  Expression toChange(Sort sort, int depth) {
    return toChange(sort, depth, List.of());
  }

  /** It is often in the same variable as one of some others, so that the two may overlap. */
  Expression toChange(Sort sort, int depth, List<Expression> others) {
    Predicate<Use> fits = use -> holds(use, sort) && scope.mayChange(use.variable());
    List<Use> again = others.stream().map(PlaceGenerator::root).filter(fits).toList();
    return within(
        !again.isEmpty() && dice.chance(60) ? dice.pick(again) : variable(fits), sort, depth);
  }

  /** The variables that are arrays of this sort. */
  List<Use> arrays(Sort sort, boolean toChange) {
    return Stream.concat(scope.locals().stream(), scope.globals().stream())
        .filter(use -> use.sort() == sort && !use.lengths().isEmpty())
        .filter(use -> !toChange || scope.mayChange(use.variable()))
        .toList();
  }

  /** Indexes an array until so many dimensions are left. */
  Expression descend(Expression array, int dimensions, int depth) {
    Expression place = array;
    while (place.lengths().size() > dimensions) {
      place =
          new Expression.Element(place, index(place.lengths().getFirst(), dice.chance(40), depth));
    }
    return place;
  }

  Expression component(Expression whole, int depth) {
    boolean constant = dice.chance(55);
    List<Expression> indices =
        whole.sort() == Sort.TRIPLE
            ? List.of(index(3, constant, depth))
            : List.of(index(4, constant || dice.chance(50), depth), index(4, constant, depth));
    return new Expression.Component(whole, indices, constant);
  }

  /** An index that is surely inside, but not known when compiling. */
  Expression safeIndex(int length, int depth) {
    Expression free = unknown(depth);
    return length == 3
        ? binary(
            Operator.REMAINDER, binary(Operator.BIT_AND, free, Expression.of(7)), Expression.of(3))
        : binary(Operator.BIT_AND, free, Expression.of(length - 1));
  }

  /** The compiler refuses a constant index that is outside, so only the others may be. */
  private Expression index(int length, boolean constant, int depth) {
    if (constant) {
      int index = dice.between(0, length - 1);
      return dice.chance(75)
          ? Expression.of(index)
          : binary(Operator.SUBTRACT, Expression.of(index + 2), Expression.of(2));
    }
    if (dice.chance(3)) {
      return unknown(depth);
    }
    Expression index = safeIndex(length, depth);
    return dice.chance(10)
        ? new Binary(
            Sort.FLOAT,
            Operator.MULTIPLY,
            index,
            new Expression.Literal(new Value.Real(0.9), "0.9"))
        : index;
  }

  /** An int that the compiler cannot take for a constant. */
  private Expression unknown(int depth) {
    Expression use =
        variable(candidate ->
            candidate.sort() == Sort.INT
                && candidate.lengths().isEmpty()
                && candidate.variable().access() != Variable.Access.CONSTANT);
    return depth <= 0 || dice.chance(40)
        ? use
        : binary(Operator.ADD, use, expressions.exact(Sort.INT, depth - 1));
  }

  private static Expression binary(Operator operator, Expression left, Expression right) {
    return new Binary(Sort.INT, operator, left, right);
  }

  private Use variable(Predicate<Use> fits) {
    List<Use> hosted =
        Stream.of(Variable.LEVEL, Variable.HELD)
            .map(variable -> new Use(variable, variable.name()))
            .filter(fits)
            .toList();
    if (!hosted.isEmpty() && dice.chance(7)) {
      return dice.pick(hosted);
    }
    List<Use> locals = scope.locals().stream().filter(fits).toList();
    return dice.pick(
        !locals.isEmpty() && dice.chance(70)
            ? locals
            : scope.globals().stream().filter(fits).toList());
  }

  private static boolean holds(Use use, Sort sort) {
    return use.sort() == sort || (sort == Sort.FLOAT && use.sort().width > 1);
  }

  private Expression within(Use use, Sort sort, int depth) {
    Expression place = descend(use, 0, depth);
    return place.sort() == sort ? place : component(place, depth);
  }

  private static Use root(Expression place) {
    return switch (place) {
      case Expression.Element element -> root(element.array());
      case Expression.Component component -> root(component.whole());
      default -> (Use) place;
    };
  }
}
