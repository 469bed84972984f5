package org.wizeye.api.operator;

import java.util.List;

/**
 * The declaration of one interface parameter.
 *
 * @param choices what a {@code CHOICE} may be
 * @param minimum the least number, or component of a triple, allowed; may be infinite
 * @param maximum the greatest; may be infinite
 */
public record Parameter(
    String name,
    ParameterKind kind,
    Value defaultValue,
    List<String> choices,
    double minimum,
    double maximum,
    String help,
    List<Parameter> subParameters) {

  public Parameter {
    choices = List.copyOf(choices);
    subParameters = List.copyOf(subParameters);
  }

  /** A parameter with no range, choices or sub-parameters. */
  public static Parameter of(String name, ParameterKind kind, Value defaultValue, String help) {
    double far = Double.POSITIVE_INFINITY;
    return new Parameter(name, kind, defaultValue, List.of(), -far, far, help, List.of());
  }

  public Parameter withRange(double least, double greatest) {
    return new Parameter(name, kind, defaultValue, choices, least, greatest, help, subParameters);
  }
}
