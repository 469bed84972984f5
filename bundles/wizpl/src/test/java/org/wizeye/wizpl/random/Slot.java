package org.wizeye.wizpl.random;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where the evaluator keeps a value. A {@code ptr} parameter is the caller's slot itself. */
sealed interface Slot {
  Value get();

  /** Converts the value as an assignment does. */
  void set(Value value);

  static Slot zero(Sort sort, List<Integer> lengths, boolean inArray) {
    if (!lengths.isEmpty()) {
      List<Integer> inner = lengths.subList(1, lengths.size());
      return new Group(
          Stream.generate(() -> zero(sort, inner, true)).limit(lengths.getFirst()).toList(),
          inArray);
    }
    return sort.width == 1
        ? new Scalar(Value.zero(sort))
        : new Group(
            Stream.<Slot>generate(() -> new Scalar(new Value.Real(0))).limit(sort.width).toList(),
            inArray);
  }

  static Slot holding(Value value) {
    Slot slot = zero(value.sort(), List.of(), false);
    slot.set(value);
    return slot;
  }

  default List<Slot> parts() {
    return List.of();
  }

  /** Takes over the contents of a slot of the same shape. */
  default void copy(Slot from) {
    if (parts().isEmpty()) {
      set(from.get());
    }
    for (int i = 0; i < parts().size(); i++) {
      parts().get(i).copy(from.parts().get(i));
    }
  }

  /** An int, a float or a string. */
  final class Scalar implements Slot {
    private Value held;

    Scalar(Value first) {
      held = first;
    }

    @Override
    public Value get() {
      return held;
    }

    @Override
    public void set(Value value) {
      held = value.to(held.sort());
    }
  }

  /** A float that the host keeps. */
  record Hosted(Supplier<Double> getter, Consumer<Double> setter) implements Slot {
    @Override
    public Value get() {
      return new Value.Real(getter.get());
    }

    @Override
    public void set(Value value) {
      setter.accept(value.real());
    }
  }

  /** A triple or a matrix; or an array, which is never read or set whole. */
  record Group(List<Slot> parts, boolean inArray) implements Slot {
    @Override
    public Value get() {
      return Value.floats(parts.size(), i -> parts.get(i).get().real());
    }

    @Override
    public void set(Value value) {
      Value widened = value.to(parts.size() == 3 ? Sort.TRIPLE : Sort.MATRIX);
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).set(new Value.Real(widened.part(i)));
      }
    }
  }
}
