package org.wizeye.wizpl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wizeye.api.language.Loop;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Whole;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.wizpl.tree.Step;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Lowers the statements of one routine. */
final class StepLowering {
  private static final int NO_LABEL = -1;

  /**
   * An enclosing loop or switch.
   *
   * @param leaving tells a built-in loop that it is being left early
   */
  private record Enclosing(int end, int nextRound, Runnable leaving) {}

  private final TermLowering terms;
  private final Builder builder;
  private final List<Local> copies;
  private final Deque<Enclosing> enclosing = new ArrayDeque<>();

  /** The copies are the {@code ptr} scalars that each return hands back. */
  StepLowering(TermLowering terms, List<Local> copies) {
    this.terms = terms;
    this.copies = copies;
    builder = terms.builder;
  }

  void step(Step step) {
    switch (step) {
      case Step.Group group -> group.steps().forEach(this::step);
      case Step.Evaluate evaluate -> terms.effect(evaluate.term());
      case Step.Declare declare -> declare(declare.symbol(), declare.values());
      case Step.Branch(Term condition, Step whenTrue, Step whenFalse) ->
          builder.add(
              new Statement.If(
                  terms.scalar(condition),
                  builder.capture(() -> step(whenTrue)),
                  builder.capture(() -> step(whenFalse))));
      case Step.Iterate loop -> iterate(loop);
      case Step.BuiltinLoop loop -> builtinLoop(loop);
      case Step.Selection selection -> selection(selection);
      case Step.Break _ -> {
        enclosing.element().leaving().run();
        builder.add(new Statement.Exit(enclosing.element().end()));
      }
      case Step.Continue _ ->
          builder.add(
              new Statement.Exit(
                  enclosing.stream()
                      .mapToInt(Enclosing::nextRound)
                      .filter(label -> label != NO_LABEL)
                      .findFirst()
                      .orElseThrow()));
      case Step.Leave leave -> {
        List<Expression> values =
            new ArrayList<>(leave.value().map(terms::value).orElse(List.of()));
        if (!enclosing.isEmpty()) {
          values.replaceAll(builder::settle);
          enclosing.forEach(left -> left.leaving().run());
        }
        values.addAll(copies);
        builder.add(new Statement.Return(values));
      }
    }
  }

  private void declare(Symbol symbol, Map<Integer, Term> values) {
    Type type = symbol.type();
    List<Cell> cells =
        symbol.role() == Symbol.Role.GLOBAL
            ? terms.places.of(symbol)
            : terms.places.create(symbol, values.size() * type.base().width() < type.size());
    values.forEach((offset, value) ->
        terms.cells.write(
            type.isArray()
                ? Cells.inMemory(
                    Type.of(type.base()), Cells.offset(terms.cells.read(cells).getFirst(), offset))
                : cells,
            terms.value(value)));
  }

  private void iterate(Step.Iterate loop) {
    Enclosing labels = new Enclosing(builder.label(), builder.label(), () -> {});
    Runnable test = () -> exitUnless(terms.scalar(loop.condition()), labels);
    List<Statement> round =
        builder.capture(() -> {
          if (loop.testsFirst()) {
            test.run();
          }
          body(loop.body(), labels);
          step(loop.next());
          if (!loop.testsFirst()) {
            test.run();
          }
        });
    builder.add(new Statement.Repeat(labels.end(), round, loop.site()));
  }

  private void builtinLoop(Step.BuiltinLoop loop) {
    UnaryOperator<Expression> ask = terms.calls.loop(loop.head());
    Local count = builder.variable(Kind.INT);
    builder.add(new Statement.Assign(count, new Whole(0)));
    Enclosing labels =
        new Enclosing(
            builder.label(),
            builder.label(),
            () -> {
              var _ = ask.apply(new Whole(Loop.LEFT));
            });
    List<Statement> round =
        builder.capture(() -> {
          exitUnless(ask.apply(count), labels);
          body(loop.body(), labels);
          builder.add(new Statement.Assign(count, Cells.offset(count, 1)));
        });
    builder.add(new Statement.Repeat(labels.end(), round, loop.head().site()));
  }

  private void exitUnless(Expression condition, Enclosing labels) {
    builder.when(Operation.EQUAL.of(condition, new Whole(0)), new Statement.Exit(labels.end()));
  }

  private void body(Step body, Enclosing labels) {
    enclosing.push(labels);
    builder.add(new Statement.Block(labels.nextRound(), builder.capture(() -> step(body))));
    enclosing.pop();
  }

  /** Nests one block for each section, so that leaving a block starts its section. */
  private void selection(Step.Selection selection) {
    Expression value = builder.settle(terms.scalar(selection.value()));
    List<Integer> starts = selection.sections().stream().map(_ -> builder.label()).toList();
    int end = builder.label();
    int otherwise = end;
    List<Statement> nest = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      Optional<Expression.Constant> label = selection.sections().get(i).value();
      if (label.isPresent()) {
        nest.add(
            new Statement.If(
                Operation.EQUAL.of(value, label.get()),
                List.of(new Statement.Exit(starts.get(i))),
                List.of()));
      } else {
        otherwise = starts.get(i);
      }
    }
    nest.add(new Statement.Exit(otherwise));
    enclosing.push(new Enclosing(end, NO_LABEL, () -> {}));
    for (int i = 0; i < starts.size(); i++) {
      Step body = selection.sections().get(i).body();
      Statement before = new Statement.Block(starts.get(i), nest);
      nest = builder.capture(() -> step(body));
      nest.addFirst(before);
    }
    enclosing.pop();
    builder.add(new Statement.Block(end, nest));
  }
}
