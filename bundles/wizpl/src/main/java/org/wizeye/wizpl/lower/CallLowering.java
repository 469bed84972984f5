package org.wizeye.wizpl.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Lowers calls of the program's functions and of built-ins. */
record CallLowering(TermLowering terms, Lowering program) {
  /**
   * Evaluates arguments from left to right. One that is passed in place gives its own cells, and
   * any other gives cells that hold its value.
   */
  private List<List<Cell>> arguments(List<Term> arguments, Predicate<Integer> inPlace) {
    Map<Integer, List<Cell>> places = new HashMap<>();
    List<Supplier<List<Expression>>> operands = new ArrayList<>();
    for (Term argument : arguments) {
      int position = operands.size();
      operands.add(() -> {
        if (!inPlace.test(position)) {
          return terms.value(argument);
        }
        places.put(position, terms.places.toChange(argument));
        return List.of();
      });
    }
    List<List<Expression>> values = terms.builder.inOrder(operands);
    return IntStream.range(0, values.size())
        .mapToObj(i -> places.getOrDefault(i, Cells.computed(values.get(i))))
        .toList();
  }

  List<Expression> user(Term.CallUser call) {
    List<Symbol> parameters = call.function().parameters();
    List<List<Cell>> arguments =
        arguments(call.arguments(), i -> parameters.get(i).role() == Symbol.Role.POINTER);
    List<Instance.Passing> passing = new ArrayList<>();
    List<Cell> inputs = new ArrayList<>();
    List<Cell> copied = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (Instance.isPassedInPlace(parameters.get(i))) {
        arguments.get(i).forEach(cell -> passing.add(pass(cell, inputs, copied)));
      } else {
        inputs.addAll(arguments.get(i));
      }
    }
    String routine = program.routine(new Instance(call.function(), passing));
    List<Expression> values = terms.cells.read(inputs);
    List<Local> outputs = new ArrayList<>(results(call.type()));
    copied.forEach(cell ->
        outputs.addAll(terms.builder.temporaries(values.get(inputs.indexOf(cell)).kind(), 1)));
    terms.builder.add(
        new Statement.Perform(new Effect.Invoke(routine, call.site()), values, outputs));
    int size = call.type().size();
    // A local stands for the variable itself, so it must be back before a true copy lands in it.
    copied.stream()
        .sorted(Comparator.comparing(Cell.Chosen.class::isInstance))
        .forEach(cell ->
            terms.cells.write(List.of(cell), List.of(outputs.get(size + copied.indexOf(cell)))));
    return List.copyOf(outputs.subList(0, size));
  }

  private static Instance.Passing pass(Cell cell, List<Cell> inputs, List<Cell> copied) {
    if (cell instanceof Cell.InGlobal || cell instanceof Cell.InVariable) {
      return new Instance.Named(cell);
    }
    if (cell instanceof Cell.InMemory element) {
      inputs.add(new Cell.Computed(element.address()));
      return new Instance.Addressed();
    }
    if (!copied.contains(cell)) {
      copied.add(cell);
      inputs.add(cell);
    }
    return new Instance.Copied(copied.indexOf(cell));
  }

  List<Expression> builtin(Term.CallBuiltin call) {
    return builtin(call, List.of(), arguments(call), call.type());
  }

  /** Evaluates a loop's arguments, once; what is returned asks the loop for a round. */
  UnaryOperator<Expression> loop(Term.CallBuiltin head) {
    List<List<Cell>> arguments = new ArrayList<>(arguments(head));
    for (int i = 0; i < arguments.size(); i++) {
      if (!isCopiedBack(head, i)) {
        arguments.set(i, Cells.computed(terms.builder.settle(terms.cells.read(arguments.get(i)))));
      }
    }
    return round -> builtin(head, List.of(round), arguments, Type.INT).getFirst();
  }

  private List<List<Cell>> arguments(Term.CallBuiltin call) {
    return arguments(call.arguments(), i -> isCopiedBack(call, i));
  }

  private static boolean isCopiedBack(Term.CallBuiltin call, int position) {
    List<Signature.Argument> declared = call.builtin().signature().arguments();
    return position < declared.size()
        ? declared.get(position).copiedBack()
        : call.builtin().signature().extras() == Signature.Extras.COPIED_BACK
            && call.arguments().get(position).isChangeable();
  }

  private List<Expression> builtin(
      Term.CallBuiltin call, List<Expression> round, List<List<Cell>> arguments, Type result) {
    Signature signature = call.builtin().signature();
    int declared = signature.arguments().size();
    List<Expression> inputs = new ArrayList<>(round);
    List<Local> outputs = new ArrayList<>(results(result));
    List<Runnable> copyBack = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      List<Cell> cells = arguments.get(i);
      boolean variable = isCopiedBack(call, i);
      boolean extra = i >= declared && signature.extras() == Signature.Extras.COPIED_BACK;
      List<Expression> read = terms.cells.read(cells);
      List<Expression> before = variable && extra ? terms.builder.settle(read) : read;
      inputs.addAll(before);
      if (variable || extra) {
        List<Local> after = results(call.arguments().get(i).type());
        outputs.addAll(after);
        if (variable) {
          copyBack.add(
              extra
                  ? () -> writeIfChanged(cells, before, after)
                  : () -> terms.cells.write(cells, List.copyOf(after)));
        }
      }
    }
    List<ValueType> extras =
        call.arguments().stream().skip(declared).map(extra -> extra.type().base()).toList();
    Effect effect = new Effect.CallBuiltin(signature, extras, call.builtin().pure(), call.site());
    terms.builder.add(new Statement.Perform(effect, inputs, outputs));
    copyBack.forEach(Runnable::run);
    return List.copyOf(outputs.subList(0, result.size()));
  }

  /**
   * Most operands of a {@code ptr ...} are only read. Writing them back would run setters, and undo
   * what the callee did to the same variable by its name.
   */
  private void writeIfChanged(List<Cell> cells, List<Expression> before, List<Local> after) {
    Expression changed =
        IntStream.range(0, after.size())
            .mapToObj(i -> Operation.NOT_EQUAL.of(before.get(i), after.get(i)))
            .reduce(Operation.OR::of)
            .orElseThrow();
    terms.builder.add(
        new Statement.If(
            changed,
            terms.builder.capture(() -> terms.cells.write(cells, List.copyOf(after))),
            List.of()));
  }

  List<Expression> matrix(Routine routine, List<Expression> inputs, String site) {
    program.add(routine);
    List<Local> outputs = results(Type.MATRIX);
    terms.builder.add(
        new Statement.Perform(new Effect.Invoke(routine.name(), site), inputs, outputs));
    return List.copyOf(outputs);
  }

  private List<Local> results(Type type) {
    return terms.builder.temporaries(type.kind(), type.size());
  }
}
