package org.wizeye.api.operator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;

/** Looks up and checks values against an operator's declarations. */
public final class Parameters {
  private final String operator;
  private final Map<String, Parameter> byName = new LinkedHashMap<>();

  /** The operator's name is for messages. */
  public Parameters(String operator, List<Parameter> declarations) {
    this.operator = operator;
    add(declarations);
  }

  private void add(List<Parameter> declarations) {
    for (Parameter parameter : declarations) {
      // A label has no value to find, so it gives way to a parameter of its name.
      byName.merge(
          parameter.name(),
          parameter,
          (first, later) -> first.kind() == ParameterKind.LABEL ? later : first);
      add(parameter.subParameters());
    }
  }

  /** A parameter or sub-parameter; fails with the nearest name if there is none. */
  public Parameter named(String name) {
    Parameter parameter = byName.get(name);
    if (parameter == null) {
      throw new WizEyeException(
          operator + " has no parameter " + name + Spelling.advice(name, byName.keySet()));
    }
    return parameter;
  }

  /** Fails unless a value has the parameter's type, and lies in its range or among its choices. */
  public Value check(String name, Value value) {
    Parameter parameter = named(name);
    if (!value.getClass().equals(parameter.kind().zero().getClass())) {
      throw new WizEyeException(operator + "." + name + " needs a " + parameter.kind().word());
    }
    switch (value) {
      case Value.Scalar(double number) -> checkRange(parameter, number);
      case Value.Vector(double x, double y, double z) -> {
        checkRange(parameter, x);
        checkRange(parameter, y);
        checkRange(parameter, z);
      }
      case Value.Text(String text) -> {
        if (parameter.kind() == ParameterKind.CHOICE
            && !parameter.choices().contains(text)
            && SceneList.in(parameter.choices()).isEmpty()) {
          throw new WizEyeException(
              operator
                  + "."
                  + name
                  + " cannot be "
                  + text
                  + Spelling.advice(text, parameter.choices()));
        }
      }
    }
    return value;
  }

  private void checkRange(Parameter parameter, double number) {
    String limit;
    if (!Double.isFinite(number)) {
      limit = "finite";
    } else if (number < parameter.minimum()) {
      limit = "at least " + plain(parameter.minimum());
    } else if (number > parameter.maximum()) {
      limit = "at most " + plain(parameter.maximum());
    } else {
      return;
    }
    throw new WizEyeException(
        operator + "." + parameter.name() + " must be " + limit + ", not " + plain(number));
  }

  private static String plain(double number) {
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }
}
