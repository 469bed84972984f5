package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A program's text, and the line on which each expression and function came to stand. */
final class Listing {
  private final List<String> lines = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();

  /** Notes that a node is on the line that is added next. */
  void place(Object node) {
    places.put(node, lines.size() + 1);
  }

  void add(int depth, String line) {
    lines.add("  ".repeat(depth) + line);
  }

  int lineOf(Object node) {
    return Objects.requireNonNull(places.get(node));
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }
}
