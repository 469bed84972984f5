package org.wizeye.wizpl.install;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.SceneList;
import org.wizeye.api.operator.Value;

/** A parameter that an installation script is still describing. */
final class ParameterDraft {
  private static final List<String> LISTS =
      Stream.of(SceneList.values()).map(SceneList::name).toList();

  String name;
  final List<ParameterDraft> subParameters = new ArrayList<>();
  String help = "";

  private final ParameterKind kind;
  private final String site;
  private final List<String> choices = new ArrayList<>();
  private @Nullable Value given;
  private double minimum = Double.NEGATIVE_INFINITY;
  private double maximum = Double.POSITIVE_INFINITY;

  ParameterDraft(String kindWord, String name, String site) {
    List<String> words = Arrays.stream(ParameterKind.values()).map(ParameterKind::word).toList();
    String upper = kindWord.toUpperCase(Locale.ROOT);
    if (LISTS.contains(upper)) {
      kind = ParameterKind.CHOICE;
      choices.add(upper);
    } else if (words.contains(kindWord.toLowerCase(Locale.ROOT))) {
      kind = ParameterKind.valueOf(upper);
    } else {
      List<String> known = Stream.concat(words.stream(), LISTS.stream()).toList();
      throw new WizEyeException(
          "\"" + kindWord + "\" is not a kind of parameter" + Spelling.advice(kindWord, known));
    }
    this.name = name;
    this.site = site;
  }

  boolean hasValue() {
    return kind.hasValue();
  }

  void setDefault(Value value) {
    require(kind.hasValue() && kind.zero().getClass().equals(value.getClass()), "such a default");
    if (kind == ParameterKind.CHECK && !value.equals(Value.of(0)) && !value.equals(Value.of(1))) {
      throw new WizEyeException("the default of the check " + name + " must be 0 or 1");
    }
    if (kind == ParameterKind.CHOICE
        && value instanceof Value.Text(String text)
        && LISTS.contains(text)) {
      if (!choices.contains(text)) {
        choices.add(text);
      }
      return;
    }
    given = value;
    checkRange();
  }

  void addChoice(String choice) {
    require(kind == ParameterKind.CHOICE, "choices");
    if (choices.contains(choice)) {
      throw new WizEyeException(name + " has the choice \"" + choice + "\" already");
    }
    choices.add(choice);
  }

  void setRange(double least, double greatest) {
    require(kind == ParameterKind.FLOAT || kind.zero() instanceof Value.Vector, "a range");
    if (Double.isNaN(least) || Double.isNaN(greatest) || least > greatest) {
      throw new WizEyeException("the range of " + name + " must give its least value first");
    }
    minimum = least;
    maximum = greatest;
    checkRange();
  }

  private void require(boolean allowed, String what) {
    if (!allowed) {
      throw new WizEyeException(
          name + " is a " + kind.word() + " parameter, which cannot have " + what);
    }
  }

  private void checkRange() {
    List<Double> numbers =
        switch (given) {
          case Value.Scalar(double value) -> List.of(value);
          case Value.Vector(double x, double y, double z) -> List.of(x, y, z);
          case null, default -> List.of();
        };
    if (!numbers.stream().allMatch(number -> number >= minimum && number <= maximum)) {
      throw new WizEyeException(
          "the default of " + name + " is outside its range, " + minimum + " to " + maximum);
    }
  }

  Parameter finish() {
    if (kind == ParameterKind.CHOICE && choices.isEmpty()) {
      throw new WizEyeException(site + ": " + name + " has no choices; call AddChoiceToParm");
    }
    if (kind == ParameterKind.CHOICE
        && given instanceof Value.Text(String chosen)
        && !choices.contains(chosen)
        && SceneList.in(choices).isEmpty()) {
      throw new WizEyeException(
          site
              + ": the default of "
              + name
              + " is not one of its choices"
              + Spelling.advice(chosen, choices));
    }
    List<Parameter> parts = subParameters.stream().map(ParameterDraft::finish).toList();
    return new Parameter(
        name,
        kind,
        given != null ? given : unstatedDefault(),
        choices,
        minimum,
        maximum,
        help,
        parts);
  }

  private Value unstatedDefault() {
    double nearZero = Math.clamp(0.0, minimum, maximum);
    return switch (kind) {
      case FLOAT -> Value.of(nearZero);
      case COLOR, VECTOR -> Value.of(nearZero, nearZero, nearZero);
      case CHOICE ->
          Value.of(
              choices.stream().filter(choice -> !LISTS.contains(choice)).findFirst().orElse(""));
      default -> kind.zero();
    };
  }
}
