package org.wizeye.formats.gltf;

import java.nio.ByteBuffer;

/** How an accessor stores each number. */
enum ComponentType {
  BYTE(1, 127),
  UNSIGNED_BYTE(1, 255),
  SHORT(2, 32767),
  UNSIGNED_SHORT(2, 65535),
  UNSIGNED_INT(4, 4294967295.0),
  FLOAT(4, 1);

  final int bytes;

  /** The stored value that means one when normalised. */
  private final double one;

  ComponentType(int bytes, double one) {
    this.bytes = bytes;
    this.one = one;
  }

  static ComponentType of(Json code) {
    return switch (code.whole()) {
      case 5120 -> BYTE;
      case 5121 -> UNSIGNED_BYTE;
      case 5122 -> SHORT;
      case 5123 -> UNSIGNED_SHORT;
      case 5125 -> UNSIGNED_INT;
      case 5126 -> FLOAT;
      default -> throw code.expected("5120, 5121, 5122, 5123, 5125 or 5126");
    };
  }

  static ComponentType ofIndices(Json code) {
    ComponentType type = of(code);
    if (type == BYTE || type == SHORT || type == FLOAT) {
      throw code.expected("5121, 5123 or 5125 for indices");
    }
    return type;
  }

  double read(ByteBuffer data, int at) {
    return switch (this) {
      case BYTE -> data.get(at);
      case UNSIGNED_BYTE -> Byte.toUnsignedInt(data.get(at));
      case SHORT -> data.getShort(at);
      case UNSIGNED_SHORT -> data.getChar(at);
      case UNSIGNED_INT -> (double) Integer.toUnsignedLong(data.getInt(at));
      case FLOAT -> data.getFloat(at);
    };
  }

  double normalise(double stored) {
    return this == FLOAT ? stored : Math.max(stored / one, -1);
  }
}
