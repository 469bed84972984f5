package org.wizeye.wizpl.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  Installation(Path script, Language language) {
    this.script = script;
    this.language = language;
  }

  static Installation of(Call call) {
    return call.host(Installation.class, "in an installation script");
  }

  void add(String typeName, String name, String site) {
    if (operators.stream()
        .anyMatch(other -> other.name.equals(name) && other.type.name().equals(typeName))) {
      throw new WizEyeException("the script has added " + name + " already");
    }
    OperatorType type =
        language.types().stream()
            .filter(known -> known.name().equals(typeName))
            .findFirst()
            .orElseThrow();
    operators.add(new OperatorDraft(name, type, site, script));
  }

  OperatorDraft operator() {
    if (operators.isEmpty()) {
      throw new WizEyeException("add an operator first");
    }
    return operators.getLast();
  }

  /** A file that the script names, which must exist. */
  Path file(String relative) {
    Path file = SourceFile.sibling(script, relative);
    if (!Files.isRegularFile(file)) {
      throw new WizEyeException("there is no file " + file);
    }
    return file;
  }

  List<OperatorDraft> operators() {
    return operators;
  }
}
