package org.wizeye.scatter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/** A stack of square sheets of half floats, read from a resource that the tests generate. */
final class Table {
  private final int size;
  private final short[] values;

  Table(String name, int size) {
    this.size = size;
    try (InputStream stream = Table.class.getResourceAsStream(name)) {
      byte[] bytes = Objects.requireNonNull(stream, name).readAllBytes();
      values = new short[bytes.length / Short.BYTES];
      ByteBuffer.wrap(bytes).asShortBuffer().get(values);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Interpolates within one sheet. Coordinates start at 0, and those beyond 1 count as 1. */
  double at(int sheet, double column, double row) {
    double x = (column < 1 ? column : 1) * (size - 1);
    double y = (row < 1 ? row : 1) * (size - 1);
    int left = Math.min((int) x, size - 2);
    int top = Math.min((int) y, size - 2);
    int first = (sheet * size + top) * size + left;
    double upper = between(first, x - left);
    return upper + (between(first + size, x - left) - upper) * (y - top);
  }

  private double between(int first, double amount) {
    double value = Float.float16ToFloat(values[first]);
    return value + (Float.float16ToFloat(values[first + 1]) - value) * amount;
  }
}
