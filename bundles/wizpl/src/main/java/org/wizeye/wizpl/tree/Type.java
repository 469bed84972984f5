package org.wizeye.wizpl.tree;

import java.util.List;
import java.util.stream.Collectors;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.script.ValueType;

/**
 * The type of a value.
 *
 * @param dimensions an array's lengths, outermost first
 */
public record Type(ValueType base, List<Integer> dimensions) {
  /** The first length of an array parameter that takes any. */
  public static final int ANY_LENGTH = -1;

  public static final Type VOID = of(ValueType.VOID);
  public static final Type INT = of(ValueType.INT);
  public static final Type FLOAT = of(ValueType.FLOAT);
  public static final Type STRING = of(ValueType.STRING);
  public static final Type VECTOR = of(ValueType.VECTOR);
  public static final Type MATRIX = of(ValueType.MATRIX);

  public static Type of(ValueType base) {
    return new Type(base, List.of());
  }

  public boolean isArray() {
    return !dimensions.isEmpty();
  }

  public boolean isNumber() {
    return equals(INT) || equals(FLOAT);
  }

  public boolean isTriple() {
    return !isArray() && base.isTriple();
  }

  public Type element() {
    return new Type(base, dimensions.subList(1, dimensions.size()));
  }

  public Kind kind() {
    return Kind.of(base);
  }

  /** How many scalars a value holds. */
  public int size() {
    return dimensions.stream().reduce(base.width(), (a, b) -> a * b);
  }

  /** For messages: "an int", "a color[3]". */
  public String withArticle() {
    return equals(VOID) ? "no value" : (base == ValueType.INT ? "an " : "a ") + this;
  }

  @Override
  public String toString() {
    return base.word()
        + dimensions.stream()
            .map(length -> length == ANY_LENGTH ? "[]" : "[" + length + "]")
            .collect(Collectors.joining());
  }
}
