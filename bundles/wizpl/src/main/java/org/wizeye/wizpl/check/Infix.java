package org.wizeye.wizpl.check;

import java.util.Arrays;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Problem;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** The binary operators, loosest first: their declaration for the checker and for the reference. */
public enum Infix {
  OR(
      "||",
      1,
      Operation.OR,
      "Whether either number is not 0; the right is not evaluated if the left decides."),
  AND(
      "&&",
      2,
      Operation.AND,
      "Whether both numbers are not 0; the right is not evaluated if the left decides."),
  BIT_OR("|", 3, Operation.BIT_OR, "Bitwise or of ints."),
  BIT_XOR("^", 4, Operation.BIT_XOR, "Bitwise exclusive or of ints."),
  BIT_AND("&", 5, Operation.BIT_AND, "Bitwise and of ints."),
  EQUAL("==", 6, Operation.EQUAL, "Whether two numbers, strings, triples or matrices are equal."),
  NOT_EQUAL("!=", 6, Operation.NOT_EQUAL, "Whether they differ."),
  LESS("<", 7, Operation.LESS, "Whether a number is less."),
  LESS_OR_EQUAL("<=", 7, Operation.LESS_OR_EQUAL, "Whether a number is less or equal."),
  GREATER(">", 7, Operation.GREATER, "Whether a number is greater."),
  GREATER_OR_EQUAL(">=", 7, Operation.GREATER_OR_EQUAL, "Whether a number is greater or equal."),
  SHIFT_LEFT("<<", 8, Operation.SHIFT_LEFT, "Shifts an int left."),
  SHIFT_RIGHT(">>", 8, Operation.SHIFT_RIGHT, "Shifts an int right, keeping its sign."),
  ADD("+", 9, Operation.ADD, "Adds numbers, triples or matrices."),
  SUBTRACT("-", 9, Operation.SUBTRACT, "Subtracts; two points give a vector."),
  CROSS("^", 10, Operation.MULTIPLY, "The cross product of triples."),
  MULTIPLY(
      "*",
      11,
      Operation.MULTIPLY,
      "Multiplies; triples by component, and matrices by rows and columns."),
  DIVIDE(
      "/",
      11,
      Operation.DIVIDE,
      "Divides; ints truncate, and dividing by a matrix multiplies by its inverse."),
  REMAINDER("%", 11, Operation.REMAINDER, "The remainder, with the sign of the left side."),
  DOT(".", 12, Operation.MULTIPLY, "The dot product of triples.");

  private final String symbol;
  private final int precedence;
  private final Operation operation;
  private final String help;

  Infix(String symbol, int precedence, Operation operation, String help) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.operation = operation;
    this.help = help;
  }

  /** The operator that a symbol is after an operand of this type. */
  static Infix of(String symbol, Type left) {
    if (symbol.equals("^") && left.isTriple()) {
      return CROSS;
    }
    return Arrays.stream(values())
        .filter(infix -> infix.symbol.equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  public String symbol() {
    return symbol;
  }

  public String help() {
    return help;
  }

  int precedence() {
    return precedence;
  }

  Term apply(Term left, Term right, Origin origin) {
    if (this == AND || this == OR) {
      return new Term.Binary(
          Type.INT,
          operation,
          Conversions.condition(left, origin),
          Conversions.condition(right, origin),
          origin.site());
    }
    Type type =
        Conversions.common(left.type(), right.type())
            .filter(common -> accepts(common, left.type(), right.type()))
            .orElseThrow(() -> mismatch(left.type(), right.type(), origin));
    String site = origin.site();
    if (this == DOT || this == CROSS) {
      return new Term.Product(this == DOT ? Type.FLOAT : Type.VECTOR, left, right, site);
    }
    if (type.equals(Type.MATRIX) && (this == MULTIPLY || this == DIVIDE)) {
      Term factor =
          this == DIVIDE && !right.type().isNumber() ? new Term.Inverse(type, right, site) : right;
      return left.type().isNumber() || right.type().isNumber()
          ? new Term.Binary(
              type,
              right.type().isNumber() ? operation : Operation.MULTIPLY,
              floats(left, origin),
              floats(factor, origin),
              site)
          : new Term.Product(type, left, factor, site);
    }
    boolean betweenPoints =
        this == SUBTRACT
            && left.type().base() == ValueType.POINT
            && left.type().equals(right.type());
    Type result = operation.isTest() ? Type.INT : betweenPoints ? Type.VECTOR : type;
    return new Term.Binary(
        result,
        operation,
        Conversions.to(type, left, origin),
        Conversions.to(type, right, origin),
        site);
  }

  private static Term floats(Term term, Origin origin) {
    return term.type().isNumber() ? Conversions.to(Type.FLOAT, term, origin) : term;
  }

  private boolean accepts(Type common, Type left, Type right) {
    return switch (this) {
      case BIT_OR, BIT_XOR, BIT_AND, SHIFT_LEFT, SHIFT_RIGHT -> common.equals(Type.INT);
      case EQUAL, NOT_EQUAL -> !common.equals(Type.VOID);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
          !common.equals(Type.VOID) && !common.equals(Type.STRING);
      case REMAINDER -> common.isNumber() || common.isTriple();
      case DOT, CROSS -> left.isTriple() && right.isTriple();
      default -> common.isNumber();
    };
  }

  private Problem mismatch(Type left, Type right, Origin origin) {
    String advice = "";
    if (this == ADD && left.equals(Type.STRING)) {
      advice = "; concat joins strings";
    } else if (this == BIT_XOR && left.isNumber() && right.isNumber()) {
      advice = "; pow raises to a power";
    } else if (this == MULTIPLY && left.isTriple() && right.equals(Type.MATRIX)) {
      advice = "; transform applies a matrix";
    } else if (operation.isTest()
        && (left.isTriple() || right.isTriple())
        && this != EQUAL
        && this != NOT_EQUAL) {
      advice = "; compare a component, a length or a luminance";
    }
    return origin.problem(
        "'"
            + symbol
            + "' cannot take "
            + left.withArticle()
            + " and "
            + right.withArticle()
            + advice);
  }
}
