package org.wizeye.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The things that a tree is built over: each a box, an index and an owner. Building sorts them. */
abstract class Items {
  /** After the box come the keys of its centre's x, y and z, and of its longest side. */
  static final int MEASURES = Boxes.SIZE;

  private static final int INDEX = MEASURES + 4;
  private static final int OWNER = INDEX + 1;
  static final int SIZE = OWNER + 1;

  final int[] data;

  Items(int capacity) {
    data = new int[Math.multiplyExact(SIZE, capacity)];
  }

  /** A value that is equal for two items only if no query could tell them apart but by number. */
  abstract Object likeness(int item);

  /** Completes an item whose box is written. */
  final void complete(int item, int index, int owner) {
    int at = SIZE * item;
    int longest = 0;
    for (int axis = 0; axis < 3; axis++) {
      data[at + MEASURES + axis] = Boxes.key(Boxes.centre(data, at, axis));
      longest = Math.max(longest, Boxes.key((float) Boxes.extent(data, at, axis)));
    }
    data[at + MEASURES + 3] = longest;
    data[at + INDEX] = index;
    data[at + OWNER] = owner;
  }

  final int index(int item) {
    return data[SIZE * item + INDEX];
  }

  final int owner(int item) {
    return data[SIZE * item + OWNER];
  }

  final void swap(int one, int other) {
    for (int field = 0; field < SIZE; field++) {
      int kept = data[SIZE * one + field];
      data[SIZE * one + field] = data[SIZE * other + field];
      data[SIZE * other + field] = kept;
    }
  }

  /**
   * Of items that are alike, keeps only the one that wins ties, and returns the range's new end.
   * Otherwise a ray would have to visit every one in a pile of copies.
   */
  final int dropCopies(int begin, int end, Crew crew) {
    Map<Object, Integer> places = new HashMap<>();
    int kept = begin;
    for (int item = begin; item < end; item++) {
      crew.check();
      Integer place = places.putIfAbsent(likeness(item), kept);
      if (place == null) {
        swap(kept++, item);
      } else if (precedes(item, place)) {
        swap(place, item);
      }
    }
    return kept;
  }

  private boolean precedes(int one, int other) {
    return owner(one) == owner(other) ? index(one) < index(other) : owner(one) < owner(other);
  }

  /** The likeness of a shape that is given by numbers. */
  static final class Shape {
    private final double[] numbers;
    private final boolean opaque;

    Shape(double[] numbers, boolean opaque) {
      this.numbers = numbers;
      this.opaque = opaque;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape shape
          && opaque == shape.opaque
          && Arrays.equals(numbers, shape.numbers);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(numbers);
    }
  }
}
