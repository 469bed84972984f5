package org.wizeye.scene.importing;

import java.util.HashMap;
import java.util.Map;

/** Gives out names, numbering those that are taken: Leaf, Leaf.2, Leaf.3. */
public final class UniqueNames {
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** The wanted name, or one like it that this has not given before. */
  public String claim(String wanted) {
    String name = wanted;
    int number = lastNumbers.getOrDefault(wanted, 1);
    while (lastNumbers.containsKey(name)) {
      name = wanted + "." + ++number;
    }
    lastNumbers.put(name, 1);
    lastNumbers.put(wanted, number);
    return name;
  }
}
