package org.wizeye.wizpl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.Console;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.PackedOperator;
import org.wizeye.api.language.ScriptCompiler;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.codegen.Backend;
import org.wizeye.codegen.ir.Unit;
import org.wizeye.script.CompiledCode;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.Declaration;
import org.wizeye.wizpl.check.ProgramChecker;
import org.wizeye.wizpl.check.Vocabulary;
import org.wizeye.wizpl.grammar.WizPLParser;
import org.wizeye.wizpl.install.Installer;
import org.wizeye.wizpl.install.TypeFunctions;
import org.wizeye.wizpl.lower.Lowering;
import org.wizeye.wizpl.reference.ReferencePage;
import org.wizeye.wizpl.source.Parsing;
import org.wizeye.wizpl.source.Preprocessor;
import org.wizeye.wizpl.source.Problems;
import org.wizeye.wizpl.source.SourceFile;
import org.wizeye.wizpl.source.Word;
import org.wizeye.wizpl.tree.CheckedProgram;

/** Runs the passes: preprocess, parse, check, lower, and the shared back end. */
@Component
public final class WizPlCompiler implements ScriptCompiler {
  /** Setting this system property to false switches the optimiser off. */
  private static final String OPTIMISE = "wizeye.optimise";

  private final boolean optimise;

  public WizPlCompiler() {
    this(Boolean.parseBoolean(System.getProperty(OPTIMISE, "true")));
  }

  WizPlCompiler(boolean optimise) {
    this.optimise = optimise;
  }

  @Override
  public ScriptOperator compile(Path source, String type, Language language) {
    List<String> names = language.types().stream().map(OperatorType::name).toList();
    if (!names.contains(type)) {
      throw new WizEyeException(type + " is not an operator type" + Spelling.advice(type, names));
    }
    CompiledCode code =
        translate(
                source,
                Optional.of(language.types().get(names.indexOf(type))),
                Set.of(),
                Declaration.PERMISSIONS,
                language)
            .code();
    String name = String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return new CompiledOperator(name, type, "", List.of(), code, Declaration.PERMISSIONS);
  }

  @Override
  public List<PackedOperator> pack(Path installationScript, Language language, Console console) {
    return Installer.pack(
        installationScript,
        language,
        console,
        (source, type, parts, permissions) ->
            translate(source, type, parts, permissions, language));
  }

  @Override
  public String reference(Language language) {
    return ReferencePage.write(language);
  }

  private Installer.Compiled translate(
      Path source,
      Optional<OperatorType> type,
      Set<String> parts,
      Set<String> permissions,
      Language language) {
    SourceFile main =
        type.isPresent() ? SourceFile.read(source) : SourceFile.readInstallation(source);
    Problems problems = new Problems();
    try {
      Preprocessor preprocessor =
          new Preprocessor(parts, words -> ProgramChecker.holds(words, problems), problems);
      List<Word> words = preprocessor.run(main);
      problems.stopIfAny();
      CheckedProgram program =
          check(words, main.name() + ":1", type, permissions, language, problems);
      List<Unit> lowered = new ArrayList<>();
      problems.attempt(() -> lowered.add(Lowering.lower(program)));
      problems.stopIfAny();
      return new Installer.Compiled(
          Backend.compile(lowered.getFirst(), optimise),
          preprocessor.files(),
          preprocessor.parts());
    } catch (StackOverflowError e) {
      throw new WizEyeException(
          source + ": an expression or a statement is nested too deeply; split it up", e);
    }
  }

  private static CheckedProgram check(
      List<Word> words,
      String site,
      Optional<OperatorType> type,
      Set<String> permissions,
      Language language,
      Problems problems) {
    String typeName = type.map(OperatorType::name).orElse(Callers.INSTALLATION);
    Vocabulary vocabulary =
        new Vocabulary(
            Installer.libraries(language),
            typeName,
            permissions,
            TypeFunctions.candidates(language));
    WizPLParser parser = Parsing.parser(words, vocabulary.loopWords(), problems);
    ProgramChecker checker =
        new ProgramChecker(
            vocabulary, type.map(OperatorType::virtualFunctions).orElse(List.of()), problems);
    var tree = type.isPresent() ? parser.program() : parser.installation();
    problems.stopIfAny();
    CheckedProgram program =
        tree instanceof WizPLParser.ProgramContext operator
            ? checker.program(operator, site)
            : checker.installation((WizPLParser.InstallationContext) tree, site);
    problems.stopIfAny();
    return program;
  }
}
