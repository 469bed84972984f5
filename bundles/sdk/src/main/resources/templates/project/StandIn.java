package com.example;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;

/**
 * Plays one of WizEye's interfaces in a test. It gives the answers that it was told, and notes the
 * calls that need none. Unlike a class that implements the interface, it outlasts new methods.
 */
final class StandIn<T> {
  private final Class<T> type;
  private final Map<String, Function<Object[], Object>> answers = new HashMap<>();
  private final List<String> calls = new ArrayList<>();

  StandIn(Class<T> type) {
    this.type = type;
  }

  StandIn<T> returning(String method, Object value) {
    return answering(method, _ -> value);
  }

  StandIn<T> answering(String method, Function<Object[], Object> answer) {
    answers.put(method, answer);
    return this;
  }

  /** Answers for an operator's parameters: with the given values, or else with the defaults. */
  StandIn<T> withParameters(Operator operator, Map<String, Value> given) {
    Parameters declared = new Parameters("the operator", operator.parameters());
    given.forEach(declared::check);
    Function<Object[], Object> lookUp =
        arguments -> {
          Parameter parameter = declared.named((String) arguments[0]);
          return switch (given.getOrDefault(parameter.name(), parameter.defaultValue())) {
            case Value.Scalar(double number) -> number;
            case Value.Vector(double x, double y, double z) -> new Triple(x, y, z);
            case Value.Text(String text) -> text;
          };
        };
    return answering("number", lookUp).answering("triple", lookUp).answering("text", lookUp);
  }

  /** The calls without an answer so far, such as {@code resolution[640, 360]}. */
  List<String> calls() {
    return calls;
  }

  T get() {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (_, method, arguments) -> {
              if (answers.containsKey(method.getName())) {
                return answers.get(method.getName()).apply(arguments);
              }
              if (method.getReturnType() != void.class) {
                throw new AssertionError("the test gives no answer to " + method.getName());
              }
              calls.add(method.getName() + (arguments == null ? "" : Arrays.toString(arguments)));
              return null;
            }));
  }
}
