package org.wizeye.wizpl.random;

import java.util.List;
import java.util.Optional;

/** A statement. */
sealed interface Statement {
  record Evaluate(Expression expression) implements Statement {}

  record Declare(Variable variable, Optional<Initialiser> initialiser) implements Statement {}

  record Block(List<Statement> statements) implements Statement {}

  record If(Expression condition, Statement whenTrue, Optional<Statement> whenFalse)
      implements Statement {}

  record For(Declare counter, Optional<Expression> condition, Expression next, Statement body)
      implements Statement {}

  record While(Expression condition, Statement body) implements Statement {}

  record Do(Statement body, Expression condition) implements Statement {}

  /** The host's built-in loop. */
  record Rounds(Expression count, Statement body) implements Statement {}

  record Switch(Expression value, List<Section> sections) implements Statement {}

  /** Registers a variable and unregisters it. That changes only how the compiler stores it. */
  record Share(Expression.Use variable) implements Statement {}

  record Break() implements Statement {}

  record Continue() implements Statement {}

  record Return(Optional<Expression> value) implements Statement {}

  /** The default has no label. */
  record Section(Optional<Expression.Literal> label, List<Statement> statements) {}

  /** What follows the {@code =} of a declaration. */
  sealed interface Initialiser {}

  record Single(Expression value) implements Initialiser {}

  /** A triple in braces. It is one value, so all three are worked out before any is stored. */
  record Braced(List<Expression> components) implements Initialiser {}

  /** An array's first elements. */
  record Listed(List<Initialiser> parts) implements Initialiser {}
}
