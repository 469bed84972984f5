package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wizeye.wizpl.random.Expression.Assign;
import org.wizeye.wizpl.random.Expression.Binary;
import org.wizeye.wizpl.random.Expression.Component;

/** Evaluates expressions at once, from left to right. */
record ExpressionEvaluator(EvaluatedInstance instance, Map<Variable, Slot> locals) {
  private static final Value ONE = new Value.Whole(1);

  Value value(Expression expression) {
    instance.spend();
    return switch (expression) {
      case Expression.Literal literal -> literal.value();
      case Expression.Use _, Expression.Element _ -> slot(expression).get();
      case Component component ->
          component(Slot.holding(value(component.whole())), component).get();
      case Expression.Length length -> new Value.Whole(slot(length.array()).parts().size());
      case Expression.Prefixed(char symbol, Expression operand) -> prefixed(symbol, value(operand));
      case Binary binary -> binary(binary);
      case Expression.Choice choice ->
          value(value(choice.condition()).isTrue() ? choice.whenTrue() : choice.whenFalse())
              .to(choice.sort());
      case Expression.Comma comma -> {
        value(comma.first());
        yield value(comma.second());
      }
      case Assign assign -> assign(assign);
      case Expression.Step step -> step(step.target(), step.operator(), step.prefix());
      case Expression.Bump bump -> step(bump.target(), Operator.ADD, false);
      case Expression.Cast cast -> value(cast.operand()).to(cast.sort());
      case Expression.Construct construct -> {
        List<Value> parts = values(construct.parts());
        yield parts.size() == 1
            ? parts.getFirst().to(construct.sort())
            : Value.floats(parts.size(), i -> parts.get(i).real());
      }
      case Expression.CallFunction call -> call(call.function(), call.arguments());
      case Expression.CallPure call -> call.builtin().rule().apply(values(call.arguments()));
      case Expression.Seen seen -> instance.host.see(seen.tag(), value(seen.operand()));
    };
  }

  private List<Value> values(List<Expression> expressions) {
    List<Value> values = new ArrayList<>();
    expressions.forEach(expression -> values.add(value(expression)));
    return values;
  }

  private Slot slot(Expression place) {
    return switch (place) {
      case Expression.Use use ->
          locals.getOrDefault(use.variable(), instance.globals.get(use.variable()));
      case Expression.Element element -> {
        List<Slot> elements = slot(element.array()).parts();
        yield elements.get(index(element.index(), elements.size()));
      }
      case Component component -> component(slot(component.whole()), component);
      default -> throw new IllegalArgumentException(place + " is only a value");
    };
  }

  private Slot component(Slot whole, Component component) {
    int side = component.indices().size() == 1 ? 3 : 4;
    int position = 0;
    for (Expression index : component.indices()) {
      position = position * side + index(index, side);
    }
    return whole.parts().get(position);
  }

  private int index(Expression expression, int length) {
    int index = value(expression).whole();
    if (index < 0 || index >= length) {
      throw fault(expression, "index " + index + " is outside [" + length + "]");
    }
    return index;
  }

  private static Value prefixed(char symbol, Value operand) {
    return switch (symbol) {
      case '-' -> Arithmetic.negate(operand);
      case '!' -> Value.of(!operand.isTrue());
      case '~' -> new Value.Whole(~operand.whole());
      default -> operand;
    };
  }

  private Value binary(Binary binary) {
    Value left = value(binary.left());
    return switch (binary.operator()) {
      case AND -> Value.of(left.isTrue() && value(binary.right()).isTrue());
      case OR -> Value.of(left.isTrue() || value(binary.right()).isTrue());
      default -> operate(binary, binary.operator(), left, value(binary.right()));
    };
  }

  private Value operate(Expression place, Operator operator, Value left, Value right) {
    if (operator.divides() && left.sort() == Sort.INT && right.equals(new Value.Whole(0))) {
      throw fault(place, "division by zero");
    }
    return Arithmetic.apply(operator, left, right);
  }

  /** The target is found first and read last, so {@code x += f()} keeps what f did to x. */
  private Value assign(Assign assign) {
    Slot target = slot(assign.target());
    Value given = value(assign.value());
    target.set(
        assign
            .operator()
            .map(operator -> operate(assign, operator, target.get(), given))
            .orElse(given));
    return target.get();
  }

  private Value step(Expression place, Operator operator, boolean givesNew) {
    Slot target = slot(place);
    Value old = target.get();
    target.set(Arithmetic.apply(operator, old, ONE));
    return givesNew ? target.get() : old;
  }

  private Value call(Procedure function, List<Expression> arguments) {
    List<Slot> slots = new ArrayList<>();
    List<Integer> copied = new ArrayList<>();
    for (Procedure.Parameter parameter : function.parameters()) {
      Expression argument = arguments.get(slots.size());
      if (!parameter.changesArgument() && argument.lengths().isEmpty()) {
        slots.add(Slot.holding(value(argument).to(parameter.variable().sort())));
      } else if (argument instanceof Component component) {
        // The one exception to "ptr passes the variable itself".
        Slot.Group whole = (Slot.Group) slot(component.whole());
        if (!component.constant() && !whole.inArray()) {
          copied.add(slots.size());
        }
        slots.add(component(whole, component));
      } else {
        slots.add(slot(argument));
      }
    }
    List<Slot> passed = new ArrayList<>(slots);
    copied.forEach(i -> passed.set(i, Slot.holding(slots.get(i).get())));
    Value result = StatementEvaluator.invoke(instance, function, passed);
    copied.forEach(i -> slots.get(i).set(passed.get(i).get()));
    return result;
  }

  private Fault fault(Expression place, String what) {
    return new Fault(instance.listing.lineOf(place), what);
  }
}
