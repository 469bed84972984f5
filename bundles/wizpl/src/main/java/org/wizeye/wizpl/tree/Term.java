package org.wizeye.wizpl.tree;

import java.util.List;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.script.Declaration;

/** A typed expression. A site is the file and line that a fault at run time names. */
public sealed interface Term {
  Type type();

  static Term of(int value) {
    return new Literal(Type.INT, new Expression.Whole(value));
  }

  static Term of(double value) {
    return new Literal(Type.FLOAT, new Expression.Real(value));
  }

  static Term of(String value) {
    return new Literal(Type.STRING, new Expression.Text(value));
  }

  /** The variable or value of which this is a part; else itself. */
  default Term root() {
    return switch (this) {
      case Element element -> element.array().root();
      case Component component -> component.whole().root();
      default -> this;
    };
  }

  /** Whether it is a variable, or a part of one, that the program may change. */
  default boolean isChangeable() {
    return switch (root()) {
      case Use use -> !use.symbol().constant();
      case Live live -> live.variable().writable();
      default -> false;
    };
  }

  /** A number or a string. */
  record Literal(Type type, Constant value) implements Term {}

  /** One of the program's variables. */
  record Use(Type type, Symbol symbol) implements Term {
    public Use(Symbol symbol) {
      this(symbol.type(), symbol);
    }
  }

  /** A built-in variable. */
  record Live(Type type, Declaration variable, String site) implements Term {}

  /** An array's element; the name is the array's, for a fault. */
  record Element(Type type, Term array, Term index, String name, String site) implements Term {}

  /** A float of a triple, by one index, or of a matrix, by row and column. */
  record Component(Type type, Term whole, List<Term> indices, String name, String site)
      implements Term {}

  /** An array's outermost length. */
  record Length(Type type, Term array) implements Term {}

  /** Between int and float, between triples, or from a float to a triple or a diagonal matrix. */
  record Convert(Type type, Term operand) implements Term {}

  /** A triple or a matrix from its floats. */
  record Construct(Type type, List<Term> parts) implements Term {}

  /** Minus each scalar. */
  record Negate(Type type, Term operand) implements Term {}

  /**
   * An operation scalar by scalar, in which a lone float meets each scalar of the other side.
   * Values are equal when all their scalars are.
   */
  record Binary(Type type, Operation operation, Term left, Term right, String site)
      implements Term {}

  /**
   * The dot product if the type is float, the cross product if a triple, else the matrix product.
   */
  record Product(Type type, Term left, Term right, String site) implements Term {}

  /** A matrix's inverse. */
  record Inverse(Type type, Term matrix, String site) implements Term {}

  /** {@code ?:}. */
  record Choice(Type type, Term condition, Term whenTrue, Term whenFalse) implements Term {}

  /** The comma operator. */
  record Sequence(Type type, List<Term> terms) implements Term {}

  /** {@code =}. */
  record Assign(Type type, Term target, Term value) implements Term {}

  /**
   * {@code +=}, {@code ++} and their kin, which find their target once.
   *
   * @param value the new value, in terms of the symbols {@code old} and {@code given}
   * @param given stands for the operand
   */
  record Update(
      Type type, Term target, Term operand, Symbol old, Symbol given, Term value, boolean yieldsOld)
      implements Term {}

  /** {@code Thr_Register}. */
  record Share(Type type, Term variable, String site) implements Term {}

  /** A call of one of the program's functions. */
  record CallUser(Type type, UserFunction function, List<Term> arguments, String site)
      implements Term {}

  /** A call of a built-in function, or the head of a built-in loop. */
  record CallBuiltin(Type type, Declaration builtin, List<Term> arguments, String site)
      implements Term {}
}
