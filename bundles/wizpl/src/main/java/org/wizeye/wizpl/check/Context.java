package org.wizeye.wizpl.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.script.Machine;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Problems;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Type;
import org.wizeye.wizpl.tree.UserFunction;

/** What the checkers of one program share. */
final class Context {
  final Vocabulary vocabulary;
  final Problems problems;

  /** Holds a property's variables too, under their full names. */
  final Scope globals = new Scope(null);

  final Map<String, List<UserFunction>> functions = new LinkedHashMap<>();

  /** Every string in the program, since any may name a function. */
  final Set<String> strings = new HashSet<>();

  final Set<UserFunction> called = new HashSet<>();
  final Tracing tracing = new Tracing();
  final Registrations registrations = new Registrations();

  private int symbolCount;
  private long globalScalars;

  Context(Vocabulary vocabulary, Problems problems) {
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  Symbol symbol(String name, Type type, Symbol.Role role, boolean constant, List<Constant> value) {
    return new Symbol(symbolCount++, name, type, role, constant, value);
  }

  /** Counts a global array against the limit of memory. */
  void reserve(Type type, Origin origin) {
    if (globalScalars + type.size() > Machine.MEMORY_LIMIT) {
      throw origin.problem(
          "the global arrays hold more than " + Machine.MEMORY_LIMIT + " values together");
    }
    globalScalars += type.size();
  }
}
