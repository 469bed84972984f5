package org.wizeye.types.other;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Operands;

/**
 * The native memory through which one thread calls {@code void f(uintptr_t *Adr, unsigned NumOfOpr,
 * void *Ret)}. Reused.
 */
final class NativeFrame {
  /** The largest operand is a matrix. */
  private static final int SLOT = 16 * Double.BYTES;

  @SuppressWarnings("restricted") // The built-ins that lead here need the permission native.
  private static final MethodHandle DOWNCALL =
      java.lang.foreign.Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.ofVoid(
                  ValueLayout.ADDRESS, ValueLayout.JAVA_INT, ValueLayout.ADDRESS));

  /** Room for the result. */
  final MemorySegment result = Arena.ofAuto().allocate(SLOT, Double.BYTES);

  private MemorySegment addresses = MemorySegment.NULL;
  private MemorySegment slots = MemorySegment.NULL;

  /** The last text in each place, and its bytes. They are made again only if it changes. */
  private String[] texts = {};

  private MemorySegment[] textBytes = {};

  void call(MemorySegment function, Object[] operands) {
    if (operands.length > texts.length) {
      grow(operands.length);
    }
    for (int index = 0; index < operands.length; index++) {
      addresses.setAtIndex(ValueLayout.JAVA_LONG, index, write(index, operands[index]));
    }
    result.fill((byte) 0);
    try {
      DOWNCALL.invokeExact(function, addresses, operands.length, result);
    } catch (Throwable failure) {
      throw new WizEyeException("the native call failed: " + failure, failure);
    } finally {
      // The library was given their bare addresses.
      java.lang.ref.Reference.reachabilityFence(this);
    }
    for (int index = 0; index < operands.length; index++) {
      read((long) index * SLOT, operands[index]);
    }
  }

  private void grow(int count) {
    Arena arena = Arena.ofAuto();
    addresses = arena.allocate(ValueLayout.JAVA_LONG, count);
    slots = arena.allocate((long) count * SLOT, Double.BYTES);
    texts = new String[count];
    textBytes = new MemorySegment[count];
  }

  /** Returns the operand's address. */
  private long write(int index, Object operand) {
    long at = (long) index * SLOT;
    switch (operand) {
      case int[] cell -> slots.set(ValueLayout.JAVA_INT, at, cell[0]);
      case double[] cells ->
          MemorySegment.copy(cells, 0, slots, ValueLayout.JAVA_DOUBLE, at, cells.length);
      case Triple triple -> {
        slots.set(ValueLayout.JAVA_DOUBLE, at, triple.x);
        slots.set(ValueLayout.JAVA_DOUBLE, at + Double.BYTES, triple.y);
        slots.set(ValueLayout.JAVA_DOUBLE, at + 2 * Double.BYTES, triple.z);
      }
      default -> {
        String text = Operands.text(operand);
        if (!text.equals(texts[index])) {
          texts[index] = text;
          textBytes[index] = Arena.ofAuto().allocateFrom(text);
        }
        return textBytes[index].address();
      }
    }
    return slots.address() + at;
  }

  private void read(long at, Object operand) {
    switch (operand) {
      case int[] cell -> cell[0] = slots.get(ValueLayout.JAVA_INT, at);
      case double[] cells ->
          MemorySegment.copy(slots, ValueLayout.JAVA_DOUBLE, at, cells, 0, cells.length);
      case Triple triple -> readTriple(slots, at, triple);
      default -> {}
    }
  }

  static void readTriple(MemorySegment memory, long at, Triple triple) {
    triple.set(
        memory.get(ValueLayout.JAVA_DOUBLE, at),
        memory.get(ValueLayout.JAVA_DOUBLE, at + Double.BYTES),
        memory.get(ValueLayout.JAVA_DOUBLE, at + 2 * Double.BYTES));
  }
}
