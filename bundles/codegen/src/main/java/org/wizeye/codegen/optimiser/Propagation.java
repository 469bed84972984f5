package org.wizeye.codegen.optimiser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Whole;
import org.wizeye.codegen.ir.Folding;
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
 * Carries constants and copies forwards, folds what they decide, and drops what cannot be reached.
 */
final class Propagation {
  /** The constant or local that each local equals here; null where control cannot be. */
  private @Nullable Map<Local, Expression> facts = new HashMap<>();

  /** The facts at each exit, by label. */
  private final Map<Integer, List<Map<Local, Expression>>> exits = new HashMap<>();

  private final Set<Local> copied = new HashSet<>();

  private Propagation() {}

  static List<Statement> apply(List<Statement> body) {
    return new Propagation().statements(body);
  }

  private List<Statement> statements(List<Statement> statements) {
    List<Statement> out = new ArrayList<>();
    for (Statement statement : statements) {
      if (facts != null) {
        statement(statement, facts, out);
      }
    }
    return out;
  }

  private void statement(Statement statement, Map<Local, Expression> known, List<Statement> out) {
    List<Expression> inputs = new ArrayList<>();
    for (Expression input : Trees.inputs(statement)) {
      inputs.add(
          Trees.rewrite(
              input,
              part ->
                  part instanceof Local local
                      ? known.getOrDefault(local, local)
                      : Folding.fold(part)));
    }
    switch (statement) {
      case Assign assign -> assign(assign.target(), inputs.getFirst(), known, out);
      case Perform perform ->
          perform(new Perform(perform.effect(), inputs, perform.outputs()), known, out);
      case If choice -> choose(inputs.getFirst(), choice, known, out);
      case Block block -> block(block, out);
      case Repeat loop -> {
        Trees.visit(
            loop.body(), inner -> Trees.outputs(inner).forEach(local -> forget(local, known)));
        out.add(new Repeat(loop.label(), statements(loop.body()), loop.site()));
        facts = null;
        exits.getOrDefault(loop.label(), List.of()).forEach(this::join);
      }
      case Exit exit -> {
        exits.computeIfAbsent(exit.label(), _ -> new ArrayList<>()).add(known);
        out.add(exit);
        facts = null;
      }
      case Return _ -> {
        out.add(new Return(inputs));
        facts = null;
      }
    }
  }

  private void assign(
      Local target, Expression value, Map<Local, Expression> known, List<Statement> out) {
    if (value.equals(target)) {
      return;
    }
    forget(target, known);
    if (value instanceof Local source) {
      copied.add(source);
    }
    if (value instanceof Constant || value instanceof Local) {
      known.put(target, value);
    }
    out.add(new Assign(target, value));
  }

  private void perform(Perform perform, Map<Local, Expression> known, List<Statement> out) {
    if (perform.effect() instanceof Effect.CheckIndex
        && perform.inputs().getFirst() instanceof Whole(int index)
        && perform.inputs().getLast() instanceof Whole(int length)
        && index >= 0
        && index < length) {
      return;
    }
    perform.outputs().forEach(output -> forget(output, known));
    out.add(perform);
    if (perform.effect() instanceof Effect.Fail) {
      facts = null;
    }
  }

  private void choose(
      Expression condition, If choice, Map<Local, Expression> known, List<Statement> out) {
    if (condition instanceof Whole(int value)) {
      out.addAll(statements(value != 0 ? choice.whenTrue() : choice.whenFalse()));
      return;
    }
    facts = new HashMap<>(known);
    List<Statement> whenTrue = statements(choice.whenTrue());
    Map<Local, Expression> afterTrue = facts;
    facts = known;
    out.add(new If(condition, whenTrue, statements(choice.whenFalse())));
    join(afterTrue);
  }

  private void block(Block block, List<Statement> out) {
    List<Statement> body = statements(block.body());
    List<Map<Local, Expression>> leaving = exits.getOrDefault(block.label(), List.of());
    leaving.forEach(this::join);
    int jumps = leaving.size();
    if (!body.isEmpty() && body.getLast() instanceof Exit exit && exit.label() == block.label()) {
      body.removeLast();
      jumps--;
    }
    out.addAll(jumps == 0 ? body : List.of(new Block(block.label(), body)));
  }

  /** Keeps what holds on this path and on another that meets it. */
  private void join(@Nullable Map<Local, Expression> other) {
    if (facts == null) {
      facts = other;
    } else if (other != null) {
      facts.entrySet().retainAll(other.entrySet());
    }
  }

  private void forget(Local changed, Map<Local, Expression> known) {
    known.remove(changed);
    if (copied.contains(changed)) {
      known.values().removeIf(changed::equals);
    }
  }
}
