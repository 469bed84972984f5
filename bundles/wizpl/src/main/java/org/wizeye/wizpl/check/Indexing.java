package org.wizeye.wizpl.check;

import java.util.List;
import java.util.Optional;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Checks what square brackets select. */
final class Indexing {
  private Indexing() {}

  /** The term that a run of indices selects from a value. */
  static Term apply(Term value, List<Term> indices, Origin origin) {
    if (indices.isEmpty()) {
      return value;
    }
    Type type = value.type();
    int used = type.equals(Type.MATRIX) ? 2 : 1;
    if (indices.size() < used) {
      throw origin.problem("a matrix takes two indices: [row][column]");
    }
    Term selected;
    if (type.isArray()) {
      Term index = checked(indices.getFirst(), type.dimensions().getFirst(), name(value), origin);
      selected = new Term.Element(type.element(), value, index, name(value), origin.site());
    } else if (type.size() > 1) {
      selected = component(value, indices.subList(0, used), origin);
    } else {
      throw origin.problem(
          "expected an array, a triple or a matrix before '[', but this is " + type.withArticle());
    }
    return apply(selected, indices.subList(used, indices.size()), origin);
  }

  static Term component(Term whole, List<Term> indices, Origin origin) {
    int length = whole.type().isTriple() ? 3 : 4;
    List<Term> checked =
        indices.stream().map(index -> checked(index, length, name(whole), origin)).toList();
    return new Term.Component(Type.FLOAT, whole, checked, name(whole), origin.site());
  }

  private static Term checked(Term index, int length, String name, Origin origin) {
    Term whole = Conversions.to(Type.INT, index, origin);
    Optional<Integer> constant = Constants.whole(whole);
    int known = constant.orElse(0);
    if (length != Type.ANY_LENGTH && (known < 0 || known >= length)) {
      throw origin.problem("index " + known + " is outside " + name + "[" + length + "]");
    }
    // Lowering passes a component as itself only if it sees which one that is.
    return constant.isPresent() ? Term.of(known) : whole;
  }

  private static String name(Term value) {
    return switch (value) {
      case Term.Use use -> use.symbol().name();
      case Term.Live live -> live.variable().signature().name();
      case Term.Element element -> element.name() + "[]";
      case Term.Convert convert -> name(convert.operand());
      default -> value.type().toString();
    };
  }
}
