package org.wizeye.wizpl.random;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Runs the statements of one call of a function. */
final class StatementEvaluator {
  /** How a statement ended. */
  private enum Flow {
    ONWARD,
    BREAK,
    CONTINUE,
    RETURN
  }

  private final EvaluatedInstance instance;
  private final Map<Variable, Slot> locals;
  private final ExpressionEvaluator expressions;
  private Value result = Value.nothing();

  StatementEvaluator(EvaluatedInstance instance, Map<Variable, Slot> locals) {
    this.instance = instance;
    this.locals = locals;
    expressions = new ExpressionEvaluator(instance, locals);
  }

  static Value invoke(EvaluatedInstance instance, Procedure function, List<Slot> arguments) {
    Map<Variable, Slot> locals = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      locals.put(function.parameters().get(i).variable(), arguments.get(i));
    }
    StatementEvaluator call = new StatementEvaluator(instance, locals);
    Flow flow = call.run(instance.program.bodies().get(function));
    if (flow != Flow.RETURN && function.result() != Sort.VOID) {
      throw new Fault(
          instance.listing.lineOf(function),
          function.fullName() + " ended without returning a value");
    }
    return call.result.to(function.result());
  }

  void initialise(Slot slot, Statement.Initialiser initialiser) {
    switch (initialiser) {
      case Statement.Single(Expression value) -> slot.set(expressions.value(value));
      case Statement.Braced(List<Expression> components) ->
          slot.set(expressions.value(new Expression.Construct(Sort.TRIPLE, "", components)));
      case Statement.Listed(List<Statement.Initialiser> parts) -> {
        for (int i = 0; i < parts.size(); i++) {
          initialise(slot.parts().get(i), parts.get(i));
        }
      }
    }
  }

  private Flow run(Statement statement) {
    instance.spend();
    return switch (statement) {
      case Statement.Evaluate evaluate -> {
        expressions.value(evaluate.expression());
        yield Flow.ONWARD;
      }
      case Statement.Declare(Variable variable, Optional<Statement.Initialiser> initialiser) -> {
        Slot slot = Slot.zero(variable.sort(), variable.lengths(), false);
        initialiser.ifPresent(values -> initialise(slot, values));
        locals.put(variable, slot);
        yield Flow.ONWARD;
      }
      case Statement.Block block -> all(block.statements());
      case Statement.If choice ->
          holds(choice.condition())
              ? run(choice.whenTrue())
              : choice.whenFalse().map(this::run).orElse(Flow.ONWARD);
      case Statement.For loop -> {
        run(loop.counter());
        yield afterLoop(
            repeat(
                round -> {
                  if (round > 0) {
                    expressions.value(loop.next());
                  }
                  return loop.condition().map(this::holds).orElse(true);
                },
                loop.body()));
      }
      case Statement.While loop -> afterLoop(repeat(_ -> holds(loop.condition()), loop.body()));
      case Statement.Do loop ->
          afterLoop(repeat(round -> round == 0 || holds(loop.condition()), loop.body()));
      case Statement.Rounds loop -> rounds(loop);
      case Statement.Switch selection -> select(selection);
      case Statement.Share _ -> Flow.ONWARD;
      case Statement.Break _ -> Flow.BREAK;
      case Statement.Continue _ -> Flow.CONTINUE;
      case Statement.Return leave -> {
        result = leave.value().map(expressions::value).orElse(Value.nothing());
        yield Flow.RETURN;
      }
    };
  }

  private boolean holds(Expression condition) {
    return expressions.value(condition).isTrue();
  }

  private Flow all(List<Statement> statements) {
    for (Statement statement : statements) {
      Flow flow = run(statement);
      if (flow != Flow.ONWARD) {
        return flow;
      }
    }
    return Flow.ONWARD;
  }

  private Flow repeat(IntPredicate goesOn, Statement body) {
    for (int round = 0; goesOn.test(round); round++) {
      Flow flow = run(body);
      if (flow == Flow.BREAK || flow == Flow.RETURN) {
        return flow;
      }
    }
    return Flow.ONWARD;
  }

  private static Flow afterLoop(Flow flow) {
    return flow == Flow.BREAK ? Flow.ONWARD : flow;
  }

  private Flow rounds(Statement.Rounds loop) {
    int count = expressions.value(loop.count()).whole();
    Flow flow = repeat(round -> round < count, loop.body());
    if (flow != Flow.ONWARD) {
      instance.host.leaveRounds();
    }
    return afterLoop(flow);
  }

  private Flow select(Statement.Switch selection) {
    List<Optional<Value>> labels =
        selection.sections().stream()
            .map(section -> section.label().map(Expression.Literal::value))
            .toList();
    int matching = labels.indexOf(Optional.of(expressions.value(selection.value())));
    int start = matching >= 0 ? matching : labels.indexOf(Optional.<Value>empty());
    if (start < 0) {
      return Flow.ONWARD;
    }
    return afterLoop(
        all(
            selection.sections().stream()
                .skip(start)
                .flatMap(section -> section.statements().stream())
                .toList()));
  }
}
