package org.wizeye.operators;

import java.util.List;

/**
 * What an operator's manifest says about properties.
 *
 * @param builtIn for a MOP: the properties that are part of its own source
 * @param initial for a MOP: the properties that a new material has, built in or not
 * @param repeatable for a ProOP: whether a material may have it several times
 */
public record PropertyFacts(List<String> builtIn, List<String> initial, boolean repeatable) {
  public PropertyFacts {
    builtIn = List.copyOf(builtIn);
    initial = List.copyOf(initial);
  }
}
