package org.wizeye.kernel.shade;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One thread's and trace level's copies of some prepared operators, made on first use. */
final class Forks<T> {
  private final List<Named<T>> originals;
  private final UnaryOperator<T> fork;
  private final @Nullable T[] copies;

  Forks(List<Named<T>> originals, IntFunction<@Nullable T[]> newArray, UnaryOperator<T> fork) {
    this.originals = originals;
    this.fork = fork;
    this.copies = newArray.apply(originals.size());
  }

  int size() {
    return copies.length;
  }

  T get(int index) {
    T copy = copies[index];
    return copy != null ? copy : make(index);
  }

  private T make(int index) {
    T copy = fork.apply(originals.get(index).prepared());
    copies[index] = copy;
    return copy;
  }

  String operator(int index) {
    return originals.get(index).operator();
  }
}
