package org.wizeye.wizpl.install;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;

/** An operator that an installation script is describing. */
public final class OperatorDraft {
  final String name;
  final OperatorType type;
  final String site;
  final Set<String> parts = new TreeSet<>();
  final Set<String> permissions = new TreeSet<>();

  /** For a property, the operator that it was declared under. */
  final @Nullable OperatorDraft owner;

  /** The properties that are part of this operator's own source. */
  final List<OperatorDraft> builtInProperties = new ArrayList<>();

  boolean added;
  boolean repeatable;
  String help = "";
  @Nullable String version;
  String fileName;
  Path installationScript;
  @Nullable Path source;

  private final List<ParameterDraft> parameters = new ArrayList<>();
  private final Set<String> parameterNames = new HashSet<>();
  private final Deque<ParameterDraft> openParents = new ArrayDeque<>();
  private @Nullable ParameterDraft current;

  OperatorDraft(
      String name,
      OperatorType type,
      String site,
      Path installationScript,
      @Nullable OperatorDraft owner) {
    this.owner = owner;
    this.name = checkedName(name, "an operator");
    this.type = type;
    this.site = site;
    this.installationScript = installationScript;
    fileName = name.replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".jar";
  }

  private static String checkedName(String name, String what) {
    if (name.isEmpty()
        || !name.strip().equals(name)
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new WizEyeException(
          "the name of " + what + " must be one line of text, without spaces at its ends");
    }
    return name;
  }

  InstallationFunctions functions() {
    return type.installationFunctions().orElseThrow();
  }

  /** A property that states no version has its owner's. */
  String version() {
    if (version != null) {
      return version;
    }
    return owner == null ? "1.0.0" : owner.version();
  }

  /** Takes in a property without a source, whose parameters go under a label of its name. */
  void buildIn(OperatorDraft property) {
    String start = property.site + ": " + property.name + " is built into " + name;
    if (property.repeatable || !property.parts.isEmpty()) {
      throw new WizEyeException(
          start
              + ", so it cannot "
              + (property.repeatable ? "be repeatable" : "select a #part")
              + "; call "
              + property.functions().setPrefix()
              + "Text to give it a source");
    }
    if (property.name.contains(",")) {
      throw new WizEyeException(start + ", so its name cannot have a comma");
    }
    if (!parameterNames.add(property.name)) {
      throw new WizEyeException(start + ", which has a parameter or property of that name already");
    }
    property.requireClosed();
    ParameterDraft label =
        new ParameterDraft(ParameterKind.LABEL.word(), property.name, property.site);
    label.help = property.help;
    label.subParameters.addAll(property.parameters);
    parameters.add(label);
    builtInProperties.add(property);
    permissions.addAll(property.permissions);
    if (property.version != null) {
      version = property.version;
    }
  }

  void addParameter(String kind, String parameterName, String at) {
    if (!functions().hasParameters()) {
      throw new WizEyeException(name + " is a " + type.name() + ", which cannot have parameters");
    }
    ParameterDraft parameter =
        new ParameterDraft(kind, checkedName(parameterName, "a parameter"), at);
    String path =
        openParents.stream().map(parent -> parent.name + "\n").collect(Collectors.joining())
            + parameterName;
    if (!parameterNames.add(path)) {
      throw new WizEyeException(name + " has a parameter " + parameterName + " already");
    }
    (openParents.isEmpty() ? parameters : openParents.element().subParameters).add(parameter);
    current = parameter;
  }

  ParameterDraft parameter() {
    if (current == null) {
      throw new WizEyeException("add a parameter first");
    }
    return current;
  }

  void beginSubParameters() {
    openParents.push(parameter());
    current = null;
  }

  void endSubParameters() {
    if (openParents.isEmpty()) {
      throw new WizEyeException("EndSubParms has no BeginSubParms before it");
    }
    current = openParents.pop();
  }

  private void requireClosed() {
    if (!openParents.isEmpty()) {
      throw new WizEyeException(
          site + ": the sub-parameters of " + openParents.element().name + " have no EndSubParms");
    }
  }

  /**
   * Values are found by name alone, so a property's parameter that shares its name gets a prefix.
   */
  private void qualifySharedNames() {
    Map<String, Long> uses =
        valued(parameters).collect(Collectors.groupingBy(one -> one.name, Collectors.counting()));
    for (OperatorDraft property : builtInProperties) {
      valued(property.parameters)
          .filter(one -> uses.getOrDefault(one.name, 0L) > 1)
          .forEach(one -> one.name = property.name + "::" + one.name);
    }
  }

  private static Stream<ParameterDraft> valued(List<ParameterDraft> parameters) {
    return parameters.stream()
        .flatMap(one ->
            Stream.concat(
                Stream.of(one).filter(ParameterDraft::hasValue), valued(one.subParameters)));
  }

  List<Parameter> parameters() {
    requireClosed();
    qualifySharedNames();
    return parameters.stream().map(ParameterDraft::finish).toList();
  }

  Path source() {
    if (source == null) {
      String setter = functions().setPrefix() + "Text";
      throw new WizEyeException(site + ": " + name + " has no source; call " + setter);
    }
    return source;
  }
}
