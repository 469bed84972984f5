package org.wizeye.wizpl.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Convert;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Negate;
import org.wizeye.codegen.ir.Expression.Real;
import org.wizeye.codegen.ir.Expression.Whole;
import org.wizeye.codegen.ir.Folding;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Turns terms into their scalars, adding statements for their effects. */
final class TermLowering {
  final Builder builder = new Builder();
  final Cells cells = new Cells(builder);
  final Places places;
  final CallLowering calls;

  TermLowering(Lowering program) {
    places = new Places(builder, program.storage, this::value);
    calls = new CallLowering(this, program);
  }

  Expression scalar(Term term) {
    return value(term).getFirst();
  }

  /** Lowers a term whose value is not needed. */
  void effect(Term term) {
    switch (term) {
      case Term.Assign assign -> assign(assign);
      case Term.Update update -> update(update);
      default -> value(term);
    }
  }

  List<Expression> value(Term term) {
    return switch (term) {
      case Term.Literal literal -> List.of(literal.value());
      case Term.Use _, Term.Live _, Term.Element _ -> cells.read(places.of(term));
      case Term.Component component -> cells.read(List.of(places.toRead(component)));
      case Term.Length length -> List.of(value(length.array()).getLast());
      case Term.Convert(Type type, Term operand) -> convert(type, value(operand));
      case Term.Construct construct ->
          inOrder(construct.parts()).stream().map(List::getFirst).toList();
      case Term.Negate negate ->
          value(negate.operand()).stream()
              .<Expression>map(part -> new Negate(part.kind(), part))
              .toList();
      case Term.Binary binary
          when binary.operation() == Operation.AND || binary.operation() == Operation.OR ->
          List.of(logical(binary));
      case Term.Binary binary -> binary(binary);
      case Term.Product product -> product(product);
      case Term.Inverse(_, Term matrix, String site) ->
          calls.matrix(Matrices.inverse(site), value(matrix), site);
      case Term.Choice choice -> choice(choice);
      case Term.Sequence(Type type, List<Term> terms) -> {
        terms.subList(0, terms.size() - 1).forEach(this::effect);
        List<Expression> last = value(terms.getLast());
        yield last.subList(0, type.size());
      }
      case Term.Assign assign -> cells.read(assign(assign)).subList(0, assign.type().size());
      case Term.Update update -> cells.read(update(update));
      case Term.Share share -> share(share);
      case Term.CallUser call -> calls.user(call);
      case Term.CallBuiltin call -> calls.builtin(call);
    };
  }

  private List<List<Expression>> inOrder(List<Term> terms) {
    return builder.inOrder(
        terms.stream().<Supplier<List<Expression>>>map(term -> () -> value(term)).toList());
  }

  private List<Expression> convert(Type type, List<Expression> value) {
    if (type.isNumber()) {
      return List.of(Folding.fold(new Convert(type.kind(), value.getFirst())));
    }
    if (value.size() > 1) {
      return value;
    }
    Expression scalar = builder.share(value).getFirst();
    return IntStream.range(0, type.size())
        .mapToObj(i -> type.isTriple() || i % 5 == 0 ? scalar : new Real(0))
        .toList();
  }

  private List<Expression> binary(Term.Binary binary) {
    List<List<Expression>> sides = new ArrayList<>(inOrder(List.of(binary.left(), binary.right())));
    int size = Math.max(sides.getFirst().size(), sides.getLast().size());
    sides.replaceAll(side ->
        side.size() == size ? side : Collections.nCopies(size, builder.share(side).getFirst()));
    Operation operation = binary.operation();
    if (binary.type().equals(Type.INT)
        && (operation == Operation.DIVIDE || operation == Operation.REMAINDER)) {
      sides.set(1, builder.share(sides.getLast()));
      builder.when(
          Operation.EQUAL.of(sides.getLast().getFirst(), new Whole(0)),
          new Effect.Fail("division by zero", binary.site()).on());
    }
    List<Expression> results =
        IntStream.range(0, size)
            .mapToObj(i -> operation.of(sides.getFirst().get(i), sides.getLast().get(i)))
            .toList();
    Operation joining = operation == Operation.EQUAL ? Operation.AND : Operation.OR;
    return operation.isTest()
        ? List.of(results.stream().reduce(joining::of).orElseThrow())
        : results;
  }

  private Expression logical(Term.Binary binary) {
    Expression left = scalar(binary.left());
    List<Expression> right = new ArrayList<>();
    List<Statement> effects = builder.capture(() -> right.add(scalar(binary.right())));
    if (effects.isEmpty()) {
      return binary.operation().of(left, right.getFirst());
    }
    boolean both = binary.operation() == Operation.AND;
    Local result = builder.temporaries(Kind.INT, 1).getFirst();
    effects.add(
        new Statement.Assign(result, Operation.NOT_EQUAL.of(right.getFirst(), new Whole(0))));
    List<Statement> decided = List.of(new Statement.Assign(result, new Whole(both ? 0 : 1)));
    builder.add(new Statement.If(left, both ? effects : decided, both ? decided : effects));
    return result;
  }

  private List<Expression> product(Term.Product product) {
    List<List<Expression>> sides = inOrder(List.of(product.left(), product.right()));
    if (product.type().equals(Type.FLOAT)) {
      return List.of(Matrices.dot(sides.getFirst(), sides.getLast()));
    }
    if (product.type().isTriple()) {
      return Matrices.cross(builder.share(sides.getFirst()), builder.share(sides.getLast()));
    }
    return calls.matrix(
        Matrices.product(product.site()),
        sides.stream().flatMap(List::stream).toList(),
        product.site());
  }

  private List<Expression> choice(Term.Choice choice) {
    Expression condition = scalar(choice.condition());
    List<Local> results = builder.temporaries(choice.type().kind(), choice.type().size());
    builder.add(
        new Statement.If(
            condition,
            builder.capture(() -> builder.assign(results, value(choice.whenTrue()))),
            builder.capture(() -> builder.assign(results, value(choice.whenFalse())))));
    return List.copyOf(results);
  }

  private List<Expression> share(Term.Share share) {
    Cell.InMemory first = (Cell.InMemory) places.toChange(share.variable()).getFirst();
    List<Local> handle = builder.temporaries(Kind.INT, 1);
    builder.add(
        new Statement.Perform(
            new Effect.Share(share.variable().type().base(), share.site()),
            List.of(first.address()),
            handle));
    return List.copyOf(handle);
  }

  /** Returns the cells that hold the result. */
  private List<Cell> assign(Term.Assign assign) {
    List<Cell> target = places.toChange(assign.target());
    cells.write(target, value(assign.value()));
    return target;
  }

  private List<Cell> update(Term.Update update) {
    List<Cell> target = places.toChange(update.target());
    places.bind(update.given(), Cells.computed(value(update.operand())));
    List<Cell> old =
        update.yieldsOld() ? Cells.computed(builder.settle(cells.read(target))) : target;
    places.bind(update.old(), old);
    cells.write(target, value(update.value()));
    return old;
  }
}
