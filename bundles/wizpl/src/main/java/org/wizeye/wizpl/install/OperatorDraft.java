package org.wizeye.wizpl.install;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Parameter;

/** An operator that an installation script is describing. */
public final class OperatorDraft {
  final String name;
  final OperatorType type;
  final String site;
  final Set<String> parts = new TreeSet<>();
  String help = "";
  String version = "1.0.0";
  String fileName;
  Path installationScript;
  @Nullable Path source;

  private final List<ParameterDraft> parameters = new ArrayList<>();
  private final Set<String> parameterNames = new HashSet<>();
  private final Deque<ParameterDraft> openParents = new ArrayDeque<>();
  private @Nullable ParameterDraft current;

  OperatorDraft(String name, OperatorType type, String site, Path installationScript) {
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

  void addParameter(String kind, String parameterName, String at) {
    ParameterDraft added = new ParameterDraft(kind, checkedName(parameterName, "a parameter"), at);
    String path =
        openParents.stream().map(parent -> parent.name + "\n").collect(Collectors.joining())
            + parameterName;
    if (!parameterNames.add(path)) {
      throw new WizEyeException(name + " has a parameter " + parameterName + " already");
    }
    (openParents.isEmpty() ? parameters : openParents.element().subParameters).add(added);
    current = added;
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

  List<Parameter> parameters() {
    if (!openParents.isEmpty()) {
      throw new WizEyeException(
          site + ": the sub-parameters of " + openParents.element().name + " have no EndSubParms");
    }
    return parameters.stream().map(ParameterDraft::finish).toList();
  }

  Path source() {
    if (source == null) {
      String setter = type.installationFunctions().orElseThrow().setPrefix() + "Text";
      throw new WizEyeException(site + ": " + name + " has no source; call " + setter);
    }
    return source;
  }
}
