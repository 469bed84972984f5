package org.wizeye.codegen.ir;

import org.wizeye.script.ValueType;

/** The type of a scalar. */
public enum Kind {
  /** 32 bits, wrapping. As a condition, anything but 0 is true. */
  INT,
  /** 64 bits. */
  FLOAT,
  TEXT;

  /** The kind of the scalars that make up a value. */
  public static Kind of(ValueType type) {
    return type == ValueType.INT ? INT : type == ValueType.STRING ? TEXT : FLOAT;
  }

  public Expression.Constant zero() {
    return switch (this) {
      case INT -> new Expression.Whole(0);
      case FLOAT -> new Expression.Real(0);
      case TEXT -> new Expression.Text("");
    };
  }
}
