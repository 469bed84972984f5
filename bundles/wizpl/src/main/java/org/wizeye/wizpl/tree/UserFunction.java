package org.wizeye.wizpl.tree;

import java.util.List;
import java.util.stream.Collectors;
import org.wizeye.wizpl.source.Origin;

/**
 * The head of a function that the program defines.
 *
 * @param name with its property, if it has one: {@code Reflection::Process}
 */
public record UserFunction(
    String name, Type result, List<Symbol> parameters, boolean exported, Origin origin) {
  /** Whether it has neither arguments nor a result. */
  public boolean isPlain() {
    return parameters.isEmpty() && result.equals(Type.VOID);
  }

  @Override
  public String toString() {
    return parameters.stream()
        .map(p -> p.type() + (p.role() == Symbol.Role.POINTER ? " ptr " : " ") + p.name())
        .collect(Collectors.joining(", ", result + " " + name + "(", ")"));
  }
}
