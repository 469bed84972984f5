package org.wizeye.api.language;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/**
 * Reads the elements of a variadic argument list. An int is an {@code int[1]} or an {@code
 * Integer}, a float a {@code double[1]} or a {@code Double}, a string a {@code String[1]} or a
 * {@code String}, a triple a {@code Triple}, and a matrix a {@code double[16]}. A {@code ptr ...}
 * gives the first forms, which can be written to; a plain {@code ...} gives the second.
 */
public final class Operands {
  private Operands() {}

  public static boolean isInt(Object operand) {
    return operand instanceof int[] || operand instanceof Integer;
  }

  /** Whether it is an int or a float. */
  public static boolean isNumber(Object operand) {
    return (operand instanceof double[] cell && cell.length == 1)
        || operand instanceof Double
        || isInt(operand);
  }

  public static boolean isText(Object operand) {
    return operand instanceof String[] || operand instanceof String;
  }

  public static boolean isMatrix(Object operand) {
    return operand instanceof double[] cells && cells.length == 16;
  }

  /** The value of an int or a float. */
  public static double number(Object operand) {
    if (operand instanceof double[] cell && cell.length == 1) {
      return cell[0];
    }
    if (operand instanceof int[] cell) {
      return cell[0];
    }
    if (operand instanceof Number boxed) {
      return boxed.doubleValue();
    }
    throw new WizEyeException("expected a number, but this is a " + type(operand));
  }

  public static String text(Object operand) {
    if (operand instanceof String[] cell) {
      return cell[0];
    }
    if (operand instanceof String text) {
      return text;
    }
    throw new WizEyeException(
        "expected a string, but this is " + (isInt(operand) ? "an " : "a ") + type(operand));
  }

  /** For messages: "int", "float", "string", "triple" or "matrix". */
  public static String type(Object operand) {
    if (isNumber(operand)) {
      return isInt(operand) ? "int" : "float";
    }
    if (operand instanceof Triple) {
      return "triple";
    }
    return isText(operand) ? "string" : isMatrix(operand) ? "matrix" : operand.getClass().getName();
  }

  /** The operand in the form that a plain {@code ...} gives; a triple or a matrix is not copied. */
  public static Object boxed(Object operand) {
    return switch (operand) {
      case int[] cell -> Integer.valueOf(cell[0]);
      case double[] cell when cell.length == 1 -> Double.valueOf(cell[0]);
      case String[] cell -> cell[0];
      default -> operand;
    };
  }
}
