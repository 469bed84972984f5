package org.wizeye.formats.obj;

import java.util.Arrays;

/** A growing list of ints, whose array is open to its users for speed. */
final class Ints {
  int[] values = new int[12];
  int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Lengthens the list to at least this size, with a value in the new places. */
  void pad(int wanted, int value) {
    while (size < wanted) {
      add(value);
    }
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
