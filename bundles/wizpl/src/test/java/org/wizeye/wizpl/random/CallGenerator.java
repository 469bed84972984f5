package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Makes calls of the program's functions and of pure built-ins. */
record CallGenerator(Dice dice, Scope scope, ExpressionGenerator expressions) {
  /** Empty if no function with such a result can be called here. */
  Optional<Expression> function(Predicate<Sort> result, int depth) {
    List<Procedure> callable =
        scope.callable().stream()
            .filter(callee -> result.test(callee.result()) && hasArraysFor(callee))
            .toList();
    return callable.isEmpty() ? Optional.empty() : Optional.of(call(dice.pick(callable), depth));
  }

  Expression builtin(Sort result, int depth) {
    PureBuiltin builtin =
        dice.pick(
            PureBuiltin.ALL.stream()
                .filter(candidate ->
                    candidate.result() == result
                        && dice.sorts().containsAll(candidate.parameters()))
                .toList());
    int side = builtin.parameters().getFirst() == Sort.TRIPLE ? 3 : 4;
    List<Expression> arguments = new ArrayList<>();
    for (Sort parameter : builtin.parameters()) {
      arguments.add(
          builtin.name().equals(PureBuiltin.COMPONENT) && parameter == Sort.INT
              ? places().safeIndex(side, depth + 1)
              : expressions.exact(parameter, depth));
    }
    return new Expression.CallPure(builtin, arguments);
  }

  private PlaceGenerator places() {
    return expressions.places();
  }

  private boolean hasArraysFor(Procedure callee) {
    return callee.parameters().stream()
        .allMatch(parameter ->
            parameter.variable().lengths().isEmpty() || !arraysFor(parameter).isEmpty());
  }

  private List<Expression.Use> arraysFor(Procedure.Parameter parameter) {
    return places().arrays(parameter.variable().sort(), parameter.changesArgument());
  }

  private Expression call(Procedure callee, int depth) {
    List<Expression> arguments = new ArrayList<>();
    List<Expression> shared = new ArrayList<>();
    for (Procedure.Parameter parameter : callee.parameters()) {
      Sort sort = parameter.variable().sort();
      if (arguments.isEmpty() && callee.role() == Procedure.Role.RECURSIVE) {
        arguments.add(scope.recurses(callee) ? countedDown() : Expression.of(dice.between(1, 3)));
      } else if (!parameter.variable().lengths().isEmpty()) {
        shared.add(places().descend(dice.pick(arraysFor(parameter)), 1, depth));
        arguments.add(shared.getLast());
      } else if (parameter.changesArgument()) {
        shared.add(places().toChange(sort, depth, shared));
        arguments.add(shared.getLast());
      } else {
        arguments.add(expressions.fitting(sort, depth));
      }
    }
    return new Expression.CallFunction(callee, scope.spelling(callee), arguments);
  }

  private Expression countedDown() {
    Variable left = scope.function.parameters().getFirst().variable();
    return new Expression.Binary(
        Sort.INT, Operator.SUBTRACT, new Expression.Use(left, left.name()), Expression.of(1));
  }
}
