package org.wizeye.wizpl.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.wizeye.api.Console;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.PackedOperator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Parameter;
import org.wizeye.script.CompiledCode;
import org.wizeye.script.CompiledOperator;
import org.wizeye.wizpl.source.SourceFile;

/** Runs an installation script, then compiles and packs what it describes. */
public final class Installer {
  /** Compiles one source; an installation script has no operator type. */
  public interface Compiler {
    Compiled compile(
        Path source, Optional<OperatorType> type, Set<String> parts, Set<String> permissions);
  }

  /**
   * A source's code.
   *
   * @param files the source and all that it includes
   * @param parts the names of all its parts, selected or not
   */
  public record Compiled(CompiledCode code, List<SourceFile> files, Set<String> parts) {}

  private Installer() {}

  /** The language's libraries, and the one with the common installation functions. */
  public static List<Library> libraries(Language language) {
    List<Library> libraries = new ArrayList<>(language.libraries());
    libraries.add(() -> List.of(CommonFunctions.class, ListNames.class));
    return libraries;
  }

  public static List<PackedOperator> pack(
      Path script, Language language, Console console, Compiler compiler) {
    Compiled compiled = compiler.compile(script, Optional.empty(), Set.of(), Set.of());
    Installation installation = new Installation(script, language);
    List<Library> libraries = libraries(language);
    libraries.add(TypeFunctions.library());
    new CompiledOperator(
            String.valueOf(script.getFileName()),
            Callers.INSTALLATION,
            "",
            List.of(),
            compiled.code())
        .link(libraries)
        .instantiate(new Call(console).host(installation));
    List<OperatorDraft> drafts = installation.finish();
    if (drafts.isEmpty()) {
      throw new WizEyeException(script + ":1:1: the script adds no operator");
    }
    Set<String> fileNames = new HashSet<>();
    List<PackedOperator> packed = new ArrayList<>();
    for (OperatorDraft draft : drafts) {
      if (!fileNames.add(draft.fileName.toLowerCase(Locale.ROOT))) {
        throw new WizEyeException(
            draft.site
                + ": "
                + draft.name
                + " would share "
                + draft.fileName
                + " with another operator; give it its own jar");
      }
      packed.add(pack(draft, compiled.files(), compiler));
    }
    return packed;
  }

  private static PackedOperator pack(
      OperatorDraft draft, List<SourceFile> scriptFiles, Compiler compiler) {
    List<Parameter> parameters = draft.parameters();
    Compiled compiled =
        compiler.compile(draft.source(), Optional.of(draft.type), draft.parts, draft.permissions);
    for (String part : draft.parts) {
      if (!compiled.parts().contains(part)) {
        throw new WizEyeException(
            draft.site
                + ": "
                + draft.source().getFileName()
                + " has no #part "
                + part
                + Spelling.advice(part, compiled.parts()));
      }
    }
    List<SourceFile> sources = new ArrayList<>(scriptFiles);
    sources.addAll(compiled.files());
    sources.add(SourceFile.read(draft.installationScript));
    return new OperatorJar(
        draft,
        new CompiledOperator(
            draft.name, draft.type.name(), draft.help, parameters, compiled.code()),
        sources);
  }
}
