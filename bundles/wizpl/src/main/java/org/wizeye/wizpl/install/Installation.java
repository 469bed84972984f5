package org.wizeye.wizpl.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Language;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.wizpl.source.SourceFile;

/** What an installation script has described so far: the host of its built-ins. */
final class Installation {
  private final Path script;
  private final Language language;
  private final List<OperatorDraft> operators = new ArrayList<>();

  /** The operator that was added, or named by a function of its type, most recently. */
  private @Nullable OperatorDraft described;

  /** The operator that was added, or given a parameter, most recently. */
  private @Nullable OperatorDraft parameterOwner;

  Installation(Path script, Language language) {
    this.script = script;
    this.language = language;
  }

  static Installation of(Call call) {
    return call.host(Installation.class, "in an installation script");
  }

  void add(String typeName, String name, String site) {
    OperatorType type = type(typeName);
    String ownerType = type.installationFunctions().orElseThrow().owner();
    OperatorDraft owner =
        operators.isEmpty() || !outer().type.name().equals(ownerType) ? null : outer();
    if (operators.stream()
        .anyMatch(other ->
            other.name.equals(name)
                && other.type.equals(type)
                && Objects.equals(other.owner, owner))) {
      throw new WizEyeException("the script has added " + name + " already");
    }
    operators.add(new OperatorDraft(name, type, site, script, owner));
    described = operators.getLast();
    parameterOwner = described;
  }

  private OperatorType type(String name) {
    return language.types().stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The last operator that was not declared under another. */
  private OperatorDraft outer() {
    OperatorDraft last = present(operators.isEmpty() ? null : operators.getLast());
    return last.owner == null ? last : last.owner;
  }

  /** The operator that a function of a type speaks of. Only a property's reach a property. */
  OperatorDraft operator(String typeName) {
    boolean ofProperty = type(typeName).installationFunctions().orElseThrow().describesProperties();
    described = ofProperty ? property() : outer();
    return described;
  }

  OperatorDraft property() {
    if (operators.isEmpty() || !operators.getLast().functions().describesProperties()) {
      throw new WizEyeException("add a property first");
    }
    return operators.getLast();
  }

  OperatorDraft described() {
    return present(described);
  }

  void addParameter(String typeName, String kind, String name, String site) {
    parameterOwner = operator(typeName);
    parameterOwner.addParameter(kind, name, site);
  }

  OperatorDraft parameterOwner() {
    return present(parameterOwner);
  }

  private static OperatorDraft present(@Nullable OperatorDraft operator) {
    if (operator == null) {
      throw new WizEyeException("add an operator first");
    }
    return operator;
  }

  /** A file that the script names, which must exist. */
  Path file(String relative) {
    Path file = SourceFile.sibling(script, relative);
    if (!Files.isRegularFile(file)) {
      throw new WizEyeException("there is no file " + file);
    }
    return file;
  }

  /** The operators that become bundles, once each has taken in its built-in properties. */
  List<OperatorDraft> finish() {
    List<OperatorDraft> bundled = new ArrayList<>();
    for (OperatorDraft draft : operators) {
      if (draft.owner != null && draft.source == null) {
        draft.owner.buildIn(draft);
      } else if (bundled.stream()
          .anyMatch(other -> other.name.equals(draft.name) && other.type.equals(draft.type))) {
        throw new WizEyeException(draft.site + ": the script has added " + draft.name + " already");
      } else {
        bundled.add(draft);
      }
    }
    return bundled;
  }
}
