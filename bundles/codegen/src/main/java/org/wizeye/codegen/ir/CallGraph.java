package org.wizeye.codegen.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which routines of a unit call which. */
public final class CallGraph {
  private final Map<String, Routine> routines = new LinkedHashMap<>();
  private final Map<String, Set<String>> callees = new HashMap<>();
  private final Map<String, Set<String>> reached = new HashMap<>();

  public CallGraph(Unit unit) {
    for (Routine routine : unit.routines()) {
      Set<String> called = new LinkedHashSet<>();
      for (Effect effect : Trees.effects(routine.body())) {
        if (effect instanceof Effect.Invoke invoke) {
          called.add(invoke.function());
        }
      }
      routines.put(routine.name(), routine);
      callees.put(routine.name(), called);
    }
  }

  public Routine routine(String name) {
    return Objects.requireNonNull(routines.get(name), name);
  }

  /** These routines and all that they may call; outside recursion, callees come before callers. */
  public List<Routine> closure(List<String> roots) {
    Set<String> seen = new HashSet<>();
    List<Routine> order = new ArrayList<>();
    roots.forEach(root -> visit(root, seen, order));
    return order;
  }

  /** The closure of the initialiser and the entry points. */
  public List<Routine> used(Unit unit) {
    Stream<String> entries = unit.entries().stream().map(Unit.Entry::routine);
    return closure(Stream.concat(Stream.of(unit.initialiser()), entries).toList());
  }

  private void visit(String name, Set<String> seen, List<Routine> order) {
    if (seen.add(name)) {
      callees.getOrDefault(name, Set.of()).forEach(callee -> visit(callee, seen, order));
      order.add(routine(name));
    }
  }

  /** Whether running one routine may lead to a call of another, or of itself. */
  public boolean leadsTo(String from, String to) {
    return reached.computeIfAbsent(from, this::calledBy).contains(to);
  }

  private Set<String> calledBy(String caller) {
    return closure(List.copyOf(callees.getOrDefault(caller, Set.of()))).stream()
        .map(Routine::name)
        .collect(Collectors.toSet());
  }
}
