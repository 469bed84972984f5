package org.wizeye.wizpl.lower;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wizeye.codegen.ir.Expression.Global;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Unit;
import org.wizeye.wizpl.tree.Symbol;

/** Gives the program's global variables their globals, and its global arrays their tables. */
final class Storage {
  private final List<Global> globals = new ArrayList<>();
  private final Map<Symbol, List<Cell>> cells = new HashMap<>();
  private final Map<Symbol, Unit.Table> tables = new LinkedHashMap<>();
  private final Map<Kind, Integer> used = new EnumMap<>(Kind.class);

  private final Set<Symbol> registered;

  Storage(Set<Symbol> registered) {
    this.registered = registered;
  }

  /** Whether a variable lies in memory: an array does, and one that threads may come to share. */
  boolean needsAddress(Symbol symbol) {
    return symbol.type().isArray() || registered.contains(symbol);
  }

  /** Whether memory may hold values that threads share. */
  boolean shares() {
    return !registered.isEmpty();
  }

  List<Cell> cells(Symbol symbol) {
    return cells.computeIfAbsent(
        symbol, _ -> Stream.generate(() -> cell(symbol)).limit(symbol.type().size()).toList());
  }

  private Cell cell(Symbol symbol) {
    globals.add(new Global(globals.size(), symbol.name(), symbol.type().kind()));
    return new Cell.InGlobal(globals.getLast());
  }

  Unit.Table table(Symbol symbol) {
    Kind kind = symbol.type().kind();
    int size = symbol.type().size();
    return tables.computeIfAbsent(
        symbol, _ -> new Unit.Table(kind, used.merge(kind, size, Integer::sum) - size, size));
  }

  List<Global> globals() {
    return globals;
  }

  List<Unit.Table> tables() {
    return List.copyOf(tables.values());
  }
}
