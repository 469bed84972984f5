package org.wizeye.wizpl.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;

/**
 * Collects one routine's statements. Values are expressions that have not been evaluated yet, so
 * they must be settled before any statement that could change what they read.
 */
final class Builder {
  /** The locals that keep their value once it is set. */
  private final Set<Local> temporaries = new HashSet<>();

  private final List<Routine.Reservation> reservations = new ArrayList<>();
  private List<Statement> statements = new ArrayList<>();
  private int numbers;

  void add(Statement statement) {
    statements.add(statement);
  }

  /** The statements that some lowering makes, kept apart from the others. */
  List<Statement> capture(Runnable lowering) {
    List<Statement> outer = statements;
    List<Statement> captured = new ArrayList<>();
    statements = captured;
    lowering.run();
    statements = outer;
    return captured;
  }

  int label() {
    return numbers++;
  }

  Local variable(Kind kind) {
    return new Local(numbers++, kind);
  }

  List<Local> variables(Kind kind, int count) {
    return Stream.generate(() -> variable(kind)).limit(count).toList();
  }

  List<Local> temporaries(Kind kind, int count) {
    List<Local> made = variables(kind, count);
    temporaries.addAll(made);
    return made;
  }

  /** The address of memory for a local array. */
  Local reserve(Kind kind, int length) {
    Local address = temporaries(Kind.INT, 1).getFirst();
    reservations.add(new Routine.Reservation(address, kind, length));
    return address;
  }

  /** The value as it is now, whatever happens later. */
  Expression settle(Expression value) {
    if (value instanceof Constant
        || (value instanceof Local local && temporaries.contains(local))) {
      return value;
    }
    Local kept = temporaries(value.kind(), 1).getFirst();
    add(new Statement.Assign(kept, value));
    return kept;
  }

  List<Expression> settle(List<? extends Expression> values) {
    return values.stream().map(this::settle).toList();
  }

  /** The values in a form that is cheap to use several times. */
  List<Expression> share(List<Expression> values) {
    return values.stream().map(value -> value instanceof Local ? value : settle(value)).toList();
  }

  /**
   * Evaluates from left to right: each value is as it was before those after it had their effects.
   */
  List<List<Expression>> inOrder(List<Supplier<List<Expression>>> operands) {
    List<List<Expression>> values = new ArrayList<>();
    for (Supplier<List<Expression>> operand : operands) {
      List<Expression> value = new ArrayList<>();
      List<Statement> effects = capture(() -> value.addAll(operand.get()));
      if (!changeNothing(effects)) {
        values.replaceAll(this::settle);
      }
      effects.forEach(this::add);
      values.add(value);
    }
    return values;
  }

  /** Whether a value that has not been settled is the same after these statements. */
  boolean changeNothing(List<Statement> effects) {
    return effects.stream().allMatch(this::changesNothing);
  }

  private boolean changesNothing(Statement statement) {
    return switch (statement) {
      case Statement.Assign assign -> temporaries.contains(assign.target());
      case Statement.Perform(Effect.CallBuiltin call, _, _) -> call.droppable();
      case Statement.Perform(Effect.CheckIndex _, _, _), Statement.Perform(Effect.Fail _, _, _) ->
          true;
      case Statement.If choice ->
          changeNothing(choice.whenTrue()) && changeNothing(choice.whenFalse());
      default -> false;
    };
  }

  void when(Expression condition, Statement... consequence) {
    add(new Statement.If(condition, List.of(consequence), List.of()));
  }

  void assign(List<Local> targets, List<Expression> values) {
    for (int i = 0; i < targets.size(); i++) {
      add(new Statement.Assign(targets.get(i), values.get(i)));
    }
  }

  Routine finish(String name, List<Local> parameters, List<Kind> results, String site) {
    return new Routine(name, parameters, results, reservations, statements, site);
  }
}
