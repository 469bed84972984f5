package org.wizeye.codegen.ir;

import org.wizeye.codegen.ir.Expression.Binary;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.codegen.ir.Expression.Convert;
import org.wizeye.codegen.ir.Expression.Negate;
import org.wizeye.codegen.ir.Expression.Real;
import org.wizeye.codegen.ir.Expression.Select;
import org.wizeye.codegen.ir.Expression.Text;
import org.wizeye.codegen.ir.Expression.Whole;

/** Does at compile time what the JVM would do at run time, to the same bits. */
public final class Folding {
  private Folding() {}

  /** Simplifies the top of an expression whose parts have been simplified. */
  public static Expression fold(Expression expression) {
    return switch (expression) {
      case Negate(_, Whole(int value)) -> new Whole(-value);
      case Negate(_, Real(double value)) -> new Real(-value);
      case Convert(_, Whole(int value)) -> new Real(value);
      case Convert(_, Real(double value)) -> new Whole((int) value);
      case Select(Whole(int condition), Expression whenTrue, Expression whenFalse) ->
          condition != 0 ? whenTrue : whenFalse;
      case Binary binary -> binary(binary);
      default -> expression;
    };
  }

  private static Expression binary(Binary binary) {
    Operation operation = binary.operation();
    if (binary.left() instanceof Whole(int a) && binary.right() instanceof Whole(int b)) {
      boolean divides = operation == Operation.DIVIDE || operation == Operation.REMAINDER;
      return divides && b == 0 ? binary : wholes(operation, a, b);
    }
    if (binary.left() instanceof Real(double a) && binary.right() instanceof Real(double b)) {
      return reals(operation, a, b);
    }
    if (binary.left() instanceof Text(String a) && binary.right() instanceof Text(String b)) {
      return truth(a.equals(b) == (operation == Operation.EQUAL));
    }
    return identity(binary);
  }

  /** Adding a float zero is no identity, because it turns -0 into 0; nor is multiplying by one. */
  private static Expression identity(Binary binary) {
    Expression left = binary.left();
    Expression right = binary.right();
    Whole zero = new Whole(0);
    return switch (binary.operation()) {
      case ADD -> left.equals(zero) ? right : right.equals(zero) ? left : binary;
      case SUBTRACT -> right.equals(right.kind().zero()) ? left : binary;
      case MULTIPLY -> isOne(left) ? right : isOne(right) ? left : binary;
      case DIVIDE -> isOne(right) ? left : binary;
      case AND -> left.equals(zero) || right.equals(zero) ? zero : binary;
      case OR -> isTrue(left) || isTrue(right) ? truth(true) : binary;
      default -> binary;
    };
  }

  private static boolean isOne(Expression value) {
    return value.equals(new Whole(1)) || value.equals(new Real(1));
  }

  private static boolean isTrue(Expression value) {
    return value instanceof Whole whole && whole.value() != 0;
  }

  private static Constant wholes(Operation operation, int a, int b) {
    return switch (operation) {
      case ADD -> new Whole(a + b);
      case SUBTRACT -> new Whole(a - b);
      case MULTIPLY -> new Whole(a * b);
      case DIVIDE -> new Whole(a / b);
      case REMAINDER -> new Whole(a % b);
      case BIT_AND -> new Whole(a & b);
      case BIT_OR -> new Whole(a | b);
      case BIT_XOR -> new Whole(a ^ b);
      case SHIFT_LEFT -> new Whole(a << b);
      case SHIFT_RIGHT -> new Whole(a >> b);
      case AND -> truth(a != 0 && b != 0);
      case OR -> truth(a != 0 || b != 0);
      default -> reals(operation, a, b); // A double holds any int, so comparisons agree.
    };
  }

  private static Constant reals(Operation operation, double a, double b) {
    return switch (operation) {
      case ADD -> new Real(a + b);
      case SUBTRACT -> new Real(a - b);
      case MULTIPLY -> new Real(a * b);
      case DIVIDE -> new Real(a / b);
      case REMAINDER -> new Real(a % b);
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case LESS -> truth(a < b);
      case LESS_OR_EQUAL -> truth(a <= b);
      case GREATER -> truth(a > b);
      case GREATER_OR_EQUAL -> truth(a >= b);
      default -> throw new IllegalArgumentException(operation + " takes ints");
    };
  }

  private static Whole truth(boolean value) {
    return new Whole(value ? 1 : 0);
  }
}
