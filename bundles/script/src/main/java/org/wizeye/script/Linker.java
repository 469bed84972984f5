package org.wizeye.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Library;

/** Finds the built-ins that compiled code names. */
final class Linker {
  private Linker() {}

  /** The declaration of each import, in order. */
  static List<Declaration> resolve(CompiledOperator operator, List<Library> libraries) {
    Map<String, List<Declaration>> byName = new HashMap<>();
    for (Declaration declaration : Declaration.in(libraries)) {
      add(byName, declaration.signature().name(), declaration);
      declaration.setter().ifPresent(setter -> add(byName, setter.signature().name(), setter));
      for (String alias : declaration.aliases()) {
        add(byName, alias, declaration);
      }
    }
    List<Declaration> resolved = new ArrayList<>();
    for (Linkage.Import wanted : operator.code().linkage().imports()) {
      resolved.add(find(wanted.key(), byName, operator));
    }
    return resolved;
  }

  private static void add(Map<String, List<Declaration>> byName, String name, Declaration added) {
    List<Declaration> known = new ArrayList<>(byName.getOrDefault(stem(name), List.of()));
    known.add(added);
    byName.put(stem(name), known);
  }

  private static String stem(String name) {
    int open = name.indexOf('(');
    return open < 0 ? name : name.substring(0, open);
  }

  private static Declaration find(
      String key, Map<String, List<Declaration>> byName, CompiledOperator operator) {
    String name = stem(key.substring(key.indexOf(' ') + 1));
    Declaration best = null;
    for (Declaration candidate : byName.getOrDefault(name, List.of())) {
      Signature signature = candidate.signature();
      Signature called = candidate.aliases().contains(name) ? signature.named(name) : signature;
      // Two operator types may each have their own built-in of one signature.
      if (called.key().equals(key)
          && candidate.allows(operator.type())
          && (best == null || rank(candidate, operator) > rank(best, operator))) {
        best = candidate;
      }
    }
    if (best == null) {
      throw new WizEyeException(
          operator.title() + " needs the built-in " + key + ", which no installed bundle declares");
    }
    Optional<String> needed = best.permission();
    if (needed.isPresent() && !operator.permissions().contains(needed.get())) {
      throw new WizEyeException(
          "%s uses %s without the permission %s; add NeedPermission(\"%3$s\") to its installation script, and build it again"
              .formatted(operator.title(), name, needed.get()));
    }
    return best;
  }

  private static int rank(Declaration declaration, CompiledOperator operator) {
    return declaration.callers().contains(operator.type()) ? 1 : 0;
  }
}
