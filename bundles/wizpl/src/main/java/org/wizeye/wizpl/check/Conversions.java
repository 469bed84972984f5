package org.wizeye.wizpl.check;

import java.util.Optional;
import java.util.stream.Stream;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Which values fit which types, and how well. */
final class Conversions {
  /** The cost of what does not fit. */
  static final long NEVER = 1L << 50;

  // Each sort of conversion costs more than any number of those before it.
  private static final long INT_TO_FLOAT = 1L << 1;
  private static final long BETWEEN_TRIPLES = 1L << 10;
  private static final long WIDENING = 1L << 20;
  private static final long FLOAT_TO_INT = 1L << 30;

  private Conversions() {}

  static long cost(Type from, Type to) {
    if (from.equals(to) || !from.isNumber()) {
      return costInPlace(from, to);
    }
    if (to.isNumber()) {
      return to.equals(Type.FLOAT) ? INT_TO_FLOAT : FLOAT_TO_INT;
    }
    return to.isTriple() ? WIDENING : to.equals(Type.MATRIX) ? 2 * WIDENING : NEVER;
  }

  /** The cost where the variable itself is passed, so that only a triple's kind may differ. */
  static long costInPlace(Type from, Type to) {
    boolean anyLength =
        to.isArray() && from.isArray() && to.dimensions().getFirst() == Type.ANY_LENGTH;
    if (from.equals(Type.VOID)
        || !(anyLength
            ? from.element().dimensions().equals(to.element().dimensions())
            : from.dimensions().equals(to.dimensions()))) {
      return NEVER;
    }
    if (from.base() == to.base()) {
      return 0;
    }
    if (!from.base().isTriple() || !to.base().isTriple()) {
      return NEVER;
    }
    boolean colour = from.base() == ValueType.COLOR || to.base() == ValueType.COLOR;
    return colour ? 2 * BETWEEN_TRIPLES : BETWEEN_TRIPLES;
  }

  /** The term as a value of the type. */
  static Term to(Type type, Term term, Origin origin) {
    Type from = term.type();
    if (cost(from, type) >= NEVER) {
      String advice = from.isTriple() && type.isNumber() ? "; take one component, such as [0]" : "";
      throw origin.problem(
          "expected " + type.withArticle() + ", but this is " + from.withArticle() + advice);
    }
    if (from.equals(type) || type.isArray()) {
      return term;
    }
    boolean viaFloat = from.equals(Type.INT) && !type.isNumber();
    return new Term.Convert(type, viaFloat ? new Term.Convert(Type.FLOAT, term) : term);
  }

  /** An int that is 0 just when the number is. */
  static Term condition(Term term, Origin origin) {
    if (term.type().equals(Type.INT)) {
      return term;
    }
    if (!term.type().isNumber()) {
      throw origin.problem(
          "expected a number as the condition, but this is " + term.type().withArticle());
    }
    return new Term.Binary(Type.INT, Operation.NOT_EQUAL, term, Term.of(0.0), origin.site());
  }

  /** The type in which two values meet, if there is one. */
  static Optional<Type> common(Type a, Type b) {
    if (a.isArray() || b.isArray()) {
      return Optional.empty();
    }
    if (a.equals(b)) {
      return Optional.of(a);
    }
    if (a.isTriple() && b.isTriple()) {
      return Stream.of(ValueType.COLOR, ValueType.POINT, ValueType.VECTOR)
          .filter(kind -> kind == a.base() || kind == b.base())
          .findFirst()
          .map(Type::of);
    }
    if (a.isNumber() && b.isNumber()) {
      return Optional.of(Type.FLOAT);
    }
    return cost(a, b) < NEVER
        ? Optional.of(b)
        : cost(b, a) < NEVER ? Optional.of(a) : Optional.empty();
  }

  /** Fails unless the term is a variable, or a part of one, that the program may change. */
  static Term writable(Term term, Origin origin) {
    switch (term) {
      case Term.Element element -> writable(element.array(), origin);
      case Term.Component component -> writable(component.whole(), origin);
      case Term.Use(Type type, Symbol symbol) -> {
        if (symbol.constant()) {
          String advice =
              type.isArray() ? "; an array that a function changes is a ptr parameter" : "";
          throw origin.problem(symbol.name() + " is constant here, and cannot be changed" + advice);
        }
      }
      case Term.Live live -> {
        if (!live.variable().writable()) {
          throw origin.problem(
              "the built-in variable "
                  + live.variable().signature().name()
                  + " cannot be changed; copy it to one of your own");
        }
      }
      default -> throw origin.problem("expected a variable to change, but this is only a value");
    }
    return term;
  }
}
