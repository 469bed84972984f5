package org.wizeye.wizpl.random;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Makes variables and their initialisers. */
record DeclarationGenerator(Dice dice) {
  static final int LEAST_LENGTH = 2;

  /** A variable with a name of its own. */
  Variable variable(Sort sort, List<Integer> lengths, Variable.Access access) {
    return variable("", List.of(), sort, lengths, access);
  }

  /** Now and then it takes one of the given names, and so hides another. */
  Variable variable(
      String property,
      List<String> hidable,
      Sort sort,
      List<Integer> lengths,
      Variable.Access access) {
    int number = dice.number();
    String typeName = dice.pick(sort.names());
    String name =
        !hidable.isEmpty() && dice.chance(20)
            ? dice.pick(hidable)
            : typeName.substring(0, 1) + number;
    return new Variable(number, property, name, sort, typeName, lengths, access);
  }

  /** Mostly none. */
  List<Integer> lengths() {
    return dice.chance(75) ? List.of() : dice.several(1, 2, () -> dice.between(LEAST_LENGTH, 4));
  }

  /** The values convert to the sorts that are asked of them. */
  Statement.Declare declare(Variable variable, Function<Sort, Expression> values) {
    boolean initialised = variable.access() == Variable.Access.CONSTANT || dice.chance(85);
    return new Statement.Declare(
        variable,
        initialised
            ? Optional.of(initialiser(variable.sort(), variable.lengths(), values))
            : Optional.empty());
  }

  private Statement.Initialiser initialiser(
      Sort sort, List<Integer> lengths, Function<Sort, Expression> values) {
    if (!lengths.isEmpty()) {
      List<Integer> inner = lengths.subList(1, lengths.size());
      return new Statement.Listed(
          dice.several(1, lengths.getFirst(), () -> initialiser(sort, inner, values)));
    }
    return sort == Sort.TRIPLE && dice.chance(15)
        ? new Statement.Braced(dice.several(3, 3, () -> values.apply(Sort.FLOAT)))
        : new Statement.Single(values.apply(sort));
  }
}
