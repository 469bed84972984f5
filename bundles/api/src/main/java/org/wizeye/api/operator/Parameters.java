package org.wizeye.api.operator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;

/**
 * Looks up and checks values against an operator's declarations. A sub-parameter goes by its own
 * name and by {@code Parent::Name}. Values are stored under the first, unless another parameter has
 * it or the parent is a custom one.
 */
public final class Parameters {
  private static final String SCOPE = "::";

  private final String operator;
  private final Map<String, Parameter> byName = new LinkedHashMap<>();
  private final Map<String, Parameter> byPath = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Parameter> declared;
  private final List<Parameter> custom;

  /** The operator's name is for messages. */
  public Parameters(String operator, List<Parameter> declarations) {
    this(operator, declarations, Map.of());
  }

  /** The same with custom parameters: by name, the pattern or the kind of each. */
  public Parameters(String operator, List<Parameter> declarations, Map<String, String> custom) {
    this.operator = operator;
    declarations.stream()
        .filter(one -> one.kind().hasValue())
        .forEach(one -> taken.add(one.name()));
    declared =
        declarations.stream()
            .map(one -> one.kind() == ParameterKind.CUSTOM ? one : enter(one, one.name(), false))
            .toList();
    this.custom =
        custom.entrySet().stream()
            .map(one -> enter(pattern(one.getKey(), one.getValue()), one.getKey(), true))
            .toList();
  }

  private Parameter pattern(String name, String word) {
    if (byName.containsKey(name)) {
      throw new WizEyeException(operator + " has a parameter " + name + " already");
    }
    if (name.contains(SCOPE)) {
      throw new WizEyeException(
          "a custom parameter's name cannot hold " + SCOPE + ", and " + name + " does");
    }
    Map<String, Parameter> patterns = new LinkedHashMap<>();
    for (Parameter one : declared) {
      if (one.kind() == ParameterKind.CUSTOM) {
        patterns.put(one.name(), one);
      }
    }
    for (ParameterKind kind : ParameterKind.values()) {
      if (kind.hasValue() && kind != ParameterKind.CHOICE) {
        patterns.putIfAbsent(kind.word(), Parameter.of(name, kind, kind.zero(), ""));
      }
    }
    Parameter pattern = patterns.get(word);
    if (pattern == null) {
      throw new WizEyeException(
          operator
              + " has no kind of custom parameter called "
              + word
              + Spelling.advice(word, patterns.keySet()));
    }
    return pattern;
  }

  private Parameter enter(Parameter declaration, String name, boolean qualify) {
    List<Parameter> parts = new ArrayList<>();
    for (Parameter part : declaration.subParameters()) {
      String path = name + SCOPE + part.name();
      boolean free = !qualify && (!part.kind().hasValue() || taken.add(part.name()));
      parts.add(enter(part, free ? part.name() : path, qualify));
      byPath.put(path, parts.getLast());
    }
    Parameter parameter =
        new Parameter(
            name,
            declaration.kind(),
            declaration.defaultValue(),
            declaration.choices(),
            declaration.minimum(),
            declaration.maximum(),
            declaration.help(),
            parts);
    // A label has no value to find, so it gives way to a parameter of its name.
    byName.merge(name, parameter, (first, later) -> first.kind().hasValue() ? first : later);
    return parameter;
  }

  /** The operator's own at the top level, with the names under which values are stored. */
  public List<Parameter> declared() {
    return declared;
  }

  /** The custom ones, likewise. */
  public List<Parameter> custom() {
    return custom;
  }

  /** Whether a stored name means a sub-parameter that is declared by this plain name. */
  public static boolean isCalled(String stored, String plain) {
    int start = stored.length() - plain.length();
    return stored.endsWith(plain)
        && (start == 0 || stored.startsWith(SCOPE, start - SCOPE.length()));
  }

  /** A parameter or sub-parameter; fails with the nearest name if there is none. */
  public Parameter named(String name) {
    Parameter parameter = byName.getOrDefault(name, byPath.get(name));
    if (parameter == null) {
      throw new WizEyeException(
          operator + " has no parameter " + name + Spelling.advice(name, byName.keySet()));
    }
    return parameter;
  }

  /** Fails unless a value has the parameter's type, and lies in its range or among its choices. */
  public Value check(String name, Value value) {
    Parameter parameter = named(name);
    if (!parameter.kind().hasValue()) {
      throw new WizEyeException(
          operator + "." + name + " only groups other parameters, and takes no value");
    }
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
