package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.codegen.ir.Folding;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Works out the values that the language needs when compiling: lengths, labels and constants. */
final class Constants {
  private Constants() {}

  /** The term's scalars, or none if they are not all known. */
  static List<Constant> of(Term term) {
    List<Constant> known = new ArrayList<>();
    for (Expression scalar : scalars(term)) {
      if (!(Folding.fold(scalar) instanceof Constant constant)) {
        return List.of();
      }
      known.add(constant);
    }
    return known.size() == term.type().size() ? known : List.of();
  }

  static Optional<Integer> whole(Term term) {
    return term.type().equals(Type.INT)
        ? of(term).stream().findFirst().map(value -> ((Expression.Whole) value).value())
        : Optional.empty();
  }

  private static List<? extends Expression> scalars(Term term) {
    Kind kind = term.type().kind();
    return switch (term) {
      case Term.Literal literal -> List.of(literal.value());
      case Term.Use use -> use.symbol().value();
      case Term.Length(_, Term array)
          when array.type().dimensions().getFirst() != Type.ANY_LENGTH && isFixed(array) ->
          List.of(new Expression.Whole(array.type().dimensions().getFirst()));
      case Term.Convert(Type type, Term operand) when type.isNumber() ->
          of(operand).stream().map(value -> new Expression.Convert(kind, value)).toList();
      case Term.Convert(Type type, Term operand) when type.isTriple() ->
          operand.type().isTriple()
              ? of(operand)
              : of(operand).stream().flatMap(value -> Stream.of(value, value, value)).toList();
      case Term.Construct construct ->
          construct.parts().stream().flatMap(part -> of(part).stream()).toList();
      case Term.Negate negate ->
          of(negate.operand()).stream().map(value -> new Expression.Negate(kind, value)).toList();
      case Term.Choice choice ->
          whole(choice.condition())
              .map(value -> of(value != 0 ? choice.whenTrue() : choice.whenFalse()))
              .orElse(List.of());
      case Term.Binary binary
          when binary.left().type().size() == 1 && binary.right().type().size() == 1 ->
          binary(binary);
      default -> List.of();
    };
  }

  /** Whether finding an array takes no index that could have an effect or a fault. */
  private static boolean isFixed(Term array) {
    return !(array instanceof Term.Element element)
        || (whole(element.index()).isPresent() && isFixed(element.array()));
  }

  private static List<? extends Expression> binary(Term.Binary binary) {
    List<Constant> left = of(binary.left());
    if (left.isEmpty()) {
      return left;
    }
    boolean zero = left.getFirst().equals(new Expression.Whole(0));
    boolean decided = binary.operation() == (zero ? Operation.AND : Operation.OR);
    return (decided ? left : of(binary.right()))
        .stream().map(right -> binary.operation().of(left.getFirst(), right)).toList();
  }
}
