package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wizeye.wizpl.random.Expression.Binary;
import org.wizeye.wizpl.random.Statement.Block;

/**
 * Makes statements. Every loop has a counter that its body leaves alone, so it ends.
 *
 * @param nesting how many more levels of statements may lie within these
 */
record StatementGenerator(
    Dice dice, Scope scope, int nesting, boolean mayBreak, boolean mayContinue) {
  /** The body of the scope's function. Some are one line, which the optimiser inlines. */
  static Block body(Dice dice, Scope scope) {
    Procedure function = scope.function;
    StatementGenerator generator = new StatementGenerator(dice, scope, 2, false, false);
    List<Statement> statements = new ArrayList<>();
    if (function.role() == Procedure.Role.RECURSIVE) {
      statements.add(generator.endOfRecursion());
    }
    if (function.role().isEntry() || dice.chance(40)) {
      statements.addAll(generator.statements(2, function.role().isEntry() ? 6 : 4));
      statements.addAll(generator.logSomeLocals());
    } else {
      statements.addAll(generator.brief());
    }
    if (function.result() != Sort.VOID) {
      statements.add(dice.chance(4) ? generator.guarded(generator.leave()) : generator.leave());
    }
    return new Block(statements);
  }

  private ExpressionGenerator expressions() {
    return new ExpressionGenerator(dice, scope);
  }

  private int depth() {
    return dice.pick(List.of(0, 1, 1, 1, 2, 2, 3));
  }

  private StatementGenerator inner(boolean breaks, boolean continues) {
    return new StatementGenerator(dice, scope.inner(), nesting - 1, breaks, continues);
  }

  private Statement endOfRecursion() {
    Variable left = scope.function.parameters().getFirst().variable();
    Sort result = scope.function.result();
    return new Statement.If(
        new Binary(Sort.INT, Operator.LESS_OR_EQUAL, use(left), Expression.of(0)),
        new Statement.Return(
            result == Sort.VOID ? Optional.empty() : Optional.of(expressions().fitting(result, 0))),
        Optional.empty());
  }

  /** Changes what the {@code ptr} parameters stand for, so that their overlap shows. */
  private List<Statement> brief() {
    List<Statement> statements = new ArrayList<>();
    for (Procedure.Parameter parameter : scope.function.parameters()) {
      if (parameter.changesArgument() && dice.chance(80)) {
        Expression target = expressions().places().descend(use(parameter.variable()), 0, 0);
        Optional<Operator> operator =
            target.sort() != Sort.STRING && dice.chance(60)
                ? Optional.of(Operator.ADD)
                : Optional.empty();
        statements.add(
            new Statement.Evaluate(
                new Expression.Assign(
                    target, operator, expressions().fitting(target.sort(), dice.between(0, 1)))));
      }
    }
    if (dice.chance(40)) {
      statements.add(
          dice.chance(50) ? guarded(leave()) : new Statement.Evaluate(expressions().effect(0)));
    }
    return statements;
  }

  /** Not all, since what nothing reads is the work of dead code removal. */
  private List<Statement> logSomeLocals() {
    List<Statement> statements = new ArrayList<>();
    for (Expression.Use local : scope.locals()) {
      if (dice.chance(70)) {
        statements.add(
            new Statement.Evaluate(
                expressions().seen(expressions().places().descend(local, 0, 0))));
      }
    }
    return statements;
  }

  private List<Statement> statements(int least, int most) {
    List<Statement> statements = new ArrayList<>();
    for (int left = dice.between(least, most); left > 0; left--) {
      // Early declarations give the later statements locals to work on.
      statements.add(
          dice.chance(statements.size() < 2 && nesting == 2 ? 70 : 15)
              ? declaration()
              : statement());
    }
    return statements;
  }

  private Statement declaration() {
    DeclarationGenerator declarations = new DeclarationGenerator(dice);
    Variable variable =
        declarations.variable(
            "",
            scope.hidable(),
            dice.sort(),
            declarations.lengths(),
            dice.chance(12) ? Variable.Access.CONSTANT : Variable.Access.FREE);
    int depth = variable.lengths().isEmpty() ? depth() : dice.between(0, 1);
    Statement declare = declarations.declare(variable, sort -> expressions().fitting(sort, depth));
    scope.declare(variable);
    return declare;
  }

  private Statement statement() {
    return switch (dice.between(0, nesting > 0 ? 19 : 11)) {
      case 0, 1, 2 ->
          new Statement.Evaluate(expressions().seen(expressions().exact(dice.sort(), depth())));
      case 3, 4 -> nesting < 2 && dice.chance(25) ? jump() : guarded(jump());
      case 5 -> dice.chance(15) ? share() : new Statement.Evaluate(expressions().effect(depth()));
      case 12, 13, 14 ->
          new Statement.If(
              expressions().condition(depth()),
              nested(mayBreak, mayContinue),
              dice.chance(50) ? Optional.of(nested(mayBreak, mayContinue)) : Optional.empty());
      case 15, 16 -> forLoop();
      case 17 -> countedLoop();
      case 18 -> selection();
      case 19 ->
          dice.chance(50)
              ? nested(mayBreak, mayContinue)
              : new Statement.Rounds(limit(), nested(true, true));
      default -> new Statement.Evaluate(expressions().effect(depth()));
    };
  }

  /** Never of a ptr parameter, which may stand for a built-in variable. */
  private Statement share() {
    List<Variable> pointers =
        scope.function.parameters().stream()
            .filter(Procedure.Parameter::pointer)
            .map(Procedure.Parameter::variable)
            .toList();
    return new Statement.Share(
        dice.pick(
            Stream.concat(scope.locals().stream(), scope.globals().stream())
                .filter(use -> use.sort().isNumber() && use.lengths().isEmpty())
                .filter(
                    use -> scope.mayChange(use.variable()) && !pointers.contains(use.variable()))
                .toList()));
  }

  private Statement nested(boolean breaks, boolean continues) {
    StatementGenerator inner = inner(breaks, continues);
    return dice.chance(30) ? inner.statement() : new Block(inner.statements(1, 3));
  }

  private Statement guarded(Statement statement) {
    return new Statement.If(
        expressions().condition(dice.between(0, 2)), statement, Optional.empty());
  }

  private Statement jump() {
    if (mayContinue && dice.chance(40)) {
      return new Statement.Continue();
    }
    return mayBreak && dice.chance(75) ? new Statement.Break() : leave();
  }

  private Statement leave() {
    Sort result = scope.function.result();
    return new Statement.Return(
        result == Sort.VOID
            ? Optional.empty()
            : Optional.of(expressions().fitting(result, depth())));
  }

  private Expression limit() {
    return dice.chance(60)
        ? Expression.of(dice.between(0, 4))
        : expressions().places().safeIndex(4, 1);
  }

  private Statement.Declare counter() {
    Variable counter =
        new DeclarationGenerator(dice).variable(Sort.INT, List.of(), Variable.Access.LEFT_ALONE);
    scope.declare(counter);
    return new Statement.Declare(counter, Optional.of(new Statement.Single(Expression.of(0))));
  }

  private Statement forLoop() {
    StatementGenerator within = new StatementGenerator(dice, scope.inner(), nesting, true, true);
    Statement.Declare counter = within.counter();
    Expression next = new Expression.Step(use(counter.variable()), Operator.ADD, dice.chance(50));
    if (dice.chance(20)) {
      next = new Expression.Comma(next, within.expressions().effect(0));
    }
    Expression goesOn = within.below(use(counter.variable()));
    Statement body = within.nested(true, true);
    if (dice.chance(80)) {
      return new Statement.For(counter, Optional.of(goesOn), next, body);
    }
    Statement end =
        new Statement.If(
            new Expression.Prefixed('!', goesOn), new Statement.Break(), Optional.empty());
    return new Statement.For(counter, Optional.empty(), next, new Block(List.of(end, body)));
  }

  private Statement countedLoop() {
    StatementGenerator within = new StatementGenerator(dice, scope.inner(), nesting, true, true);
    Statement.Declare counter = within.counter();
    Expression goesOn =
        within.below(new Expression.Step(use(counter.variable()), Operator.ADD, false));
    Statement body = within.nested(true, true);
    Statement loop =
        dice.chance(40)
            ? new Statement.While(goesOn, body)
            : new Statement.Do(body, dice.chance(20) ? Expression.of(0) : goesOn);
    return new Block(List.of(counter, loop));
  }

  private Expression below(Expression count) {
    Expression below = new Binary(Sort.INT, Operator.LESS, count, limit());
    return dice.chance(20)
        ? new Binary(Sort.INT, Operator.AND, below, expressions().condition(1))
        : below;
  }

  private Statement selection() {
    Sort sort = dice.chance(70) ? Sort.INT : Sort.STRING;
    Expression value =
        sort == Sort.INT && dice.chance(60)
            ? expressions().places().safeIndex(3, 1)
            : expressions().exact(sort, 1);
    Map<Optional<Value>, Statement.Section> sections = new LinkedHashMap<>();
    for (int left = dice.between(0, 5); left > 0; left--) {
      Optional<Expression.Literal> label =
          dice.chance(25) ? Optional.empty() : Optional.of(dice.literal(sort));
      List<Statement> statements = inner(true, mayContinue).statements(0, 2);
      if (dice.chance(55)) {
        statements.add(new Statement.Break());
      }
      sections.put(label.map(Expression.Literal::value), new Statement.Section(label, statements));
    }
    return new Statement.Switch(value, List.copyOf(sections.values()));
  }

  private static Expression.Use use(Variable local) {
    return new Expression.Use(local, local.name());
  }
}
