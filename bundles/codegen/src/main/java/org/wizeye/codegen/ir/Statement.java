package org.wizeye.codegen.ir;

import java.util.List;
import org.wizeye.codegen.ir.Expression.Local;

/** One step of a function. Control flow is structured; labels are unique within a function. */
public sealed interface Statement {
  /** Sets a local. */
  record Assign(Local target, Expression value) implements Statement {}

  /** Evaluates the inputs, has the effect, and sets the outputs. */
  record Perform(Effect effect, List<Expression> inputs, List<Local> outputs)
      implements Statement {}

  /** Runs one of two lists, by an int. */
  record If(Expression condition, List<Statement> whenTrue, List<Statement> whenFalse)
      implements Statement {}

  /** Runs once; an {@link Exit} skips the rest. */
  record Block(int label, List<Statement> body) implements Statement {}

  /** Runs until an {@link Exit}, a {@link Return} or the thread's interruption. */
  record Repeat(int label, List<Statement> body, String site) implements Statement {}

  /** Goes to just after the enclosing block or loop with this label. */
  record Exit(int label) implements Statement {}

  /** Leaves the function with its results. */
  record Return(List<Expression> values) implements Statement {}
}
