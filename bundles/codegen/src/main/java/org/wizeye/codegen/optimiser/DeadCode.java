package org.wizeye.codegen.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Statement.Assign;
import org.wizeye.codegen.ir.Statement.Block;
import org.wizeye.codegen.ir.Statement.Exit;
import org.wizeye.codegen.ir.Statement.If;
import org.wizeye.codegen.ir.Statement.Perform;
import org.wizeye.codegen.ir.Statement.Repeat;
import org.wizeye.codegen.ir.Statement.Return;
import org.wizeye.codegen.ir.Trees;

/** Removes the statements that only set locals which nothing reads. */
final class DeadCode {
  private final Set<Local> read = new HashSet<>();
  private boolean changed;

  private DeadCode(List<Statement> body) {
    Trees.visitExpressions(
        body,
        part -> {
          if (part instanceof Local local) {
            read.add(local);
          }
        });
  }

  static List<Statement> remove(List<Statement> body) {
    DeadCode pass;
    List<Statement> left = body;
    do {
      pass = new DeadCode(left);
      left = pass.sweep(left);
    } while (pass.changed);
    return left;
  }

  private List<Statement> sweep(List<Statement> statements) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : statements) {
      Statement swept = Trees.withBodies(statement, this::sweep);
      if (isDead(swept)) {
        changed = true;
      } else {
        kept.add(swept);
      }
    }
    return kept;
  }

  private boolean isDead(Statement statement) {
    return switch (statement) {
      case Assign assign -> !read.contains(assign.target());
      case Perform perform ->
          perform.effect() instanceof Effect.CallBuiltin call
              && call.droppable()
              && Collections.disjoint(read, perform.outputs());
      case If choice -> choice.whenTrue().isEmpty() && choice.whenFalse().isEmpty();
      case Block block -> block.body().isEmpty();
      case Repeat _, Exit _, Return _ -> false;
    };
  }
}
