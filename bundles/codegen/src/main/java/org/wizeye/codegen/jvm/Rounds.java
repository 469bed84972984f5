package org.wizeye.codegen.jvm;

import java.util.List;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Trees;

/** Tells the loops that may go round many times between polls without delaying a cancel. */
final class Rounds {
  private Rounds() {}

  /** Whether a round is only arithmetic. An inner loop polls for itself. */
  static boolean areBrief(Statement.Repeat loop) {
    return Trees.effects(loop.body()).stream().allMatch(Rounds::isBrief) && !usesText(loop.body());
  }

  private static boolean isBrief(Effect effect) {
    return switch (effect) {
      case Effect.CallBuiltin call -> call.droppable();
      case Effect.Invoke _, Effect.Clear _, Effect.Share _ -> false;
      case Effect.SetGlobal _,
          Effect.Store _,
          Effect.MayWrite _,
          Effect.SetArgument _,
          Effect.SetResult _,
          Effect.SetVariable _,
          Effect.CheckIndex _,
          Effect.Fail _ ->
          true;
    };
  }

  /** Work on a text takes as long as the text is. */
  private static boolean usesText(List<Statement> body) {
    boolean[] found = {false};
    Trees.visitExpressions(body, part -> found[0] |= part.kind() == Kind.TEXT);
    return found[0];
  }
}
