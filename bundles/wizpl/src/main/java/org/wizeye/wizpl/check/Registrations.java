package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Problems;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;

/** Finds the variables that may reach {@code Thr_Register}, directly or as a {@code ptr}. */
final class Registrations {
  private record Passing(Term variable, Symbol parameter, Origin origin) {}

  private final Set<Symbol> registered = new HashSet<>();
  private final List<Passing> passings = new ArrayList<>();

  void register(Term variable, Origin origin) {
    switch (variable.root()) {
      case Term.Use use -> registered.add(use.symbol());
      default ->
          throw origin.problem(
              "a built-in variable cannot be given to Thr_Register; register one of your own");
    }
  }

  void note(Term.CallUser call, List<Origin> origins) {
    for (int i = 0; i < origins.size(); i++) {
      Symbol parameter = call.function().parameters().get(i);
      if (parameter.role() == Symbol.Role.POINTER) {
        passings.add(new Passing(call.arguments().get(i), parameter, origins.get(i)));
      }
    }
  }

  /** Call it when all bodies have been checked. */
  Set<Symbol> all(Problems problems) {
    List<Passing> reaching;
    do {
      reaching =
          passings.stream().filter(passing -> registered.contains(passing.parameter())).toList();
      passings.removeIf(passing -> registered.contains(passing.parameter()));
      reaching.forEach(
          passing -> problems.attempt(() -> register(passing.variable(), passing.origin())));
    } while (!reaching.isEmpty());
    return Set.copyOf(registered);
  }
}
