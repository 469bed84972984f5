package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Symbol;

/** The variables of one block, function, property or program. */
final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  /** Names whose declarations had errors. */
  private final Set<String> broken = new HashSet<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  void declare(String name, Symbol symbol, Origin origin) {
    if (symbols.putIfAbsent(name, symbol) != null) {
      throw origin.problem(name + " is already declared here");
    }
  }

  void markBroken(String name) {
    broken.add(name);
  }

  boolean isBroken(String name) {
    return broken.contains(name) || (outer != null && outer.isBroken(name));
  }

  Optional<Symbol> own(String name) {
    return Optional.ofNullable(symbols.get(name));
  }

  Optional<Symbol> find(String name) {
    return own(name).or(() -> outer == null ? Optional.empty() : outer.find(name));
  }

  List<String> names() {
    List<String> names = new ArrayList<>(symbols.keySet());
    if (outer != null) {
      names.addAll(outer.names());
    }
    return names;
  }
}
