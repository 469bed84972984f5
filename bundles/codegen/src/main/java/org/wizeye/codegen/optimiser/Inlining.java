package org.wizeye.codegen.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Statement.Assign;
import org.wizeye.codegen.ir.Statement.Block;
import org.wizeye.codegen.ir.Statement.Exit;
import org.wizeye.codegen.ir.Statement.If;
import org.wizeye.codegen.ir.Statement.Perform;
import org.wizeye.codegen.ir.Statement.Repeat;
import org.wizeye.codegen.ir.Statement.Return;
import org.wizeye.codegen.ir.Trees;

/**
 * Puts small routines into their callers. The JIT inlines too, but only this pass lets constant
 * arguments remove code first, and keeps several results out of memory.
 */
final class Inlining {
  // Sizes count nodes, of about two bytes each. HotSpot does not compile a method over 8000 bytes.
  private static final int SMALL = 40;
  private static final int SMALL_WITH_SEVERAL_RESULTS = 120;
  private static final int LARGEST_CALLER = 1200;

  private final Map<String, Routine> inlinable;
  private int size;

  /** Above the number of every local and label in the caller. */
  private int unused;

  private Inlining(Routine caller, Map<String, Routine> inlinable) {
    this.inlinable = inlinable;
    size = size(caller);
    unused = firstUnused(caller);
  }

  static List<Statement> apply(Routine caller, Map<String, Routine> inlinable) {
    return new Inlining(caller, inlinable).expand(caller.body());
  }

  static boolean pays(Routine routine) {
    int limit = routine.results().size() > 1 ? SMALL_WITH_SEVERAL_RESULTS : SMALL;
    return routine.reservations().isEmpty() && size(routine) <= limit;
  }

  private static int size(Routine routine) {
    int[] nodes = {0};
    Trees.visit(routine.body(), statement -> nodes[0] += 1 + Trees.outputs(statement).size());
    Trees.visitExpressions(routine.body(), _ -> nodes[0]++);
    return nodes[0];
  }

  private static int firstUnused(Routine routine) {
    List<Integer> numbers = new ArrayList<>(List.of(0));
    routine.parameters().forEach(parameter -> numbers.add(parameter.number()));
    routine.reservations().forEach(reservation -> numbers.add(reservation.address().number()));
    Trees.visit(
        routine.body(),
        statement -> {
          Trees.outputs(statement).forEach(output -> numbers.add(output.number()));
          if (statement instanceof Block block) {
            numbers.add(block.label());
          } else if (statement instanceof Repeat loop) {
            numbers.add(loop.label());
          }
        });
    return Collections.max(numbers) + 1;
  }

  private List<Statement> expand(List<Statement> statements) {
    List<Statement> expanded = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Perform call && call.effect() instanceof Effect.Invoke invoke) {
        Routine callee = inlinable.get(invoke.function());
        if (callee != null && size < LARGEST_CALLER) {
          expanded.add(inline(call, callee));
          continue;
        }
      }
      expanded.add(Trees.withBodies(statement, this::expand));
    }
    return expanded;
  }

  private Statement inline(Perform call, Routine callee) {
    Copy copy = new Copy(unused, unused + 1, call.outputs());
    unused += 1 + firstUnused(callee);
    size += size(callee);
    List<Statement> body = new ArrayList<>();
    for (int i = 0; i < callee.parameters().size(); i++) {
      body.add(new Assign(copy.local(callee.parameters().get(i)), call.inputs().get(i)));
    }
    body.addAll(copy.statements(callee.body()));
    return new Block(copy.end(), body);
  }

  /** One copy of a callee, with its locals and labels shifted clear of the caller's. */
  private record Copy(int end, int shift, List<Local> results) {
    Local local(Local local) {
      return new Local(local.number() + shift, local.kind());
    }

    Expression expression(Expression expression) {
      return Trees.rewrite(expression, part -> part instanceof Local local ? local(local) : part);
    }

    List<Statement> statements(List<Statement> statements) {
      return statements.stream().flatMap(statement -> statement(statement).stream()).toList();
    }

    private List<Statement> statement(Statement statement) {
      List<Expression> inputs = Trees.inputs(statement).stream().map(this::expression).toList();
      List<Local> outputs = Trees.outputs(statement).stream().map(this::local).toList();
      return switch (statement) {
        case Assign _ -> List.of(new Assign(outputs.getFirst(), inputs.getFirst()));
        case Perform perform -> List.of(new Perform(perform.effect(), inputs, outputs));
        case If choice ->
            List.of(
                new If(
                    inputs.getFirst(),
                    statements(choice.whenTrue()),
                    statements(choice.whenFalse())));
        case Block block -> List.of(new Block(block.label() + shift, statements(block.body())));
        case Repeat loop ->
            List.of(new Repeat(loop.label() + shift, statements(loop.body()), loop.site()));
        case Exit exit -> List.of(new Exit(exit.label() + shift));
        case Return _ -> leave(inputs);
      };
    }

    private List<Statement> leave(List<Expression> values) {
      List<Statement> leaving = new ArrayList<>();
      for (int i = 0; i < values.size(); i++) {
        leaving.add(new Assign(results.get(i), values.get(i)));
      }
      leaving.add(new Exit(end));
      return leaving;
    }
  }
}
