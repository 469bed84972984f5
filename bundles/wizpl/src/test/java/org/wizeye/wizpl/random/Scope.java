package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wizeye.wizpl.random.Expression.Use;

/** The names that the generator may use at one place in a program, and how they are spelt there. */
final class Scope {
  /** The function that is being made; for the globals' initialisers, one that stands for them. */
  final Procedure function;

  private final List<Procedure> functions;
  private final List<Variable> globals;
  private final List<Variable> locals;
  private final int inherited;

  Scope(Procedure function, List<Procedure> functions, List<Variable> globals) {
    this(function, functions, globals, List.of());
    function.parameters().forEach(parameter -> declare(parameter.variable()));
  }

  private Scope(
      Procedure function, List<Procedure> functions, List<Variable> globals, List<Variable> outer) {
    this.function = function;
    this.functions = functions;
    this.globals = globals;
    locals = new ArrayList<>(outer);
    inherited = outer.size();
  }

  Scope inner() {
    return new Scope(function, functions, globals, locals);
  }

  void declare(Variable variable) {
    locals.add(variable);
  }

  List<Use> locals() {
    Map<String, Use> byName = new LinkedHashMap<>();
    locals.forEach(local -> byName.put(local.name(), new Use(local, local.name())));
    return List.copyOf(byName.values());
  }

  List<Use> globals() {
    return globals.stream().map(global -> new Use(global, spelling(global))).toList();
  }

  /** The names that a new variable may take from outer ones. */
  List<String> hidable() {
    List<String> own = locals.stream().skip(inherited).map(Variable::name).toList();
    return Stream.concat(globals.stream(), locals.stream())
        .filter(variable -> variable.access() != Variable.Access.LEFT_ALONE)
        .map(Variable::name)
        .filter(name -> !own.contains(name))
        .toList();
  }

  boolean mayChange(Variable variable) {
    return variable.access() == Variable.Access.FREE
        || (variable.access() == Variable.Access.WHILE_PREPARING && function.role().prepares());
  }

  /** Calls go only to earlier functions, or count down, so every program ends. */
  List<Procedure> callable() {
    int position = functions.contains(function) ? functions.indexOf(function) : functions.size();
    return functions.stream()
        .filter(callee -> functions.indexOf(callee) < position || recurses(callee))
        .filter(callee -> !callee.role().isEntry())
        .filter(callee -> !callee.role().prepares() || function.role().prepares())
        .toList();
  }

  boolean recurses(Procedure callee) {
    return callee.role() == Procedure.Role.RECURSIVE && function.role() == Procedure.Role.RECURSIVE;
  }

  String spelling(Procedure callee) {
    boolean hidden =
        functions.stream()
            .anyMatch(other -> isMember(other.property()) && other.name().equals(callee.name()));
    return spelling(callee.property(), callee.name(), callee.property().isEmpty() && hidden);
  }

  private String spelling(Variable global) {
    boolean hidden =
        Stream.concat(
                locals.stream(),
                globals.stream()
                    .filter(other -> isMember(other.property()) && global.property().isEmpty()))
            .anyMatch(other -> other.name().equals(global.name()));
    return spelling(global.property(), global.name(), hidden);
  }

  private String spelling(String property, String name, boolean hidden) {
    return !hidden && (property.isEmpty() || isMember(property)) ? name : property + "::" + name;
  }

  private boolean isMember(String property) {
    return !property.isEmpty() && property.equals(function.property());
  }
}
