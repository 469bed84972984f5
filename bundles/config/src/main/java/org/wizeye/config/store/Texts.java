package org.wizeye.config.store;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.wizeye.api.operator.Value;

/** The text forms that the snapshot and the database share. */
final class Texts {
  private Texts() {}

  static String of(Value value) {
    return switch (value) {
      case Value.Scalar(double number) -> "float:" + number;
      case Value.Vector(double x, double y, double z) -> "triple:" + x + "," + y + "," + z;
      case Value.Text(String text) -> "string:" + text;
    };
  }

  static Value value(String text) {
    int colon = text.indexOf(':');
    String rest = text.substring(colon + 1);
    return switch (text.substring(0, colon + 1)) {
      case "float:" -> Value.of(Double.parseDouble(rest));
      case "string:" -> Value.of(rest);
      case "triple:" -> {
        String[] parts = rest.split(",", -1);
        yield Value.of(
            Double.parseDouble(parts[0]),
            Double.parseDouble(parts[1]),
            Double.parseDouble(parts[2]));
      }
      default -> throw new IllegalArgumentException("not a value: " + text);
    };
  }

  static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Stands for a name in SQL comparisons. From its UTF-16 units, which no encoder has changed. */
  static String key(String name) {
    ByteBuffer units = ByteBuffer.allocate(2 * name.length());
    units.asCharBuffer().put(name);
    return digest(units.array());
  }
}
