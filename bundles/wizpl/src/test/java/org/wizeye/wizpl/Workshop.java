package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.PackedOperator;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Script;
import org.wizeye.api.language.ScriptCompiler;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.verification.CodeVerifier;
import org.wizeye.types.core.CoreLibrary;

/** A small language, and a folder in which to compile and run programs of it. */
final class Workshop {
  static final Language LANGUAGE =
      new Language(
          List.of(
              new SmallType("Tool"),
              new SmallType("Painter"),
              new SmallType("Part"),
              new SmallType("Bare")),
          List.of(new CoreLibrary(), () -> List.of(Probes.class)));

  final Probes.State state = new Probes.State();
  final Call call = new Call(state);
  private final Path folder;
  private final ScriptCompiler compiler;

  private record SmallType(String name) implements OperatorType {
    @Override
    public String help() {
      return "A " + name + " for tests.";
    }

    @Override
    public Class<? extends Operator> contract() {
      return Program.class;
    }

    @Override
    public List<VirtualFunction> virtualFunctions() {
      return List.of(
          new VirtualFunction("void Prepare()", true, "Prepares."),
          new VirtualFunction("void Process()", false, "Works."),
          new VirtualFunction("void Displacement::Process()", false, "Displaces."),
          new VirtualFunction(
              "color Mix(color base, int ptr n, string ptr name, point ptr p)", false, "Mixes."));
    }

    @Override
    public Optional<InstallationFunctions> installationFunctions() {
      return Optional.of(
          switch (name) {
            case "Part" -> new InstallationFunctions("AddPart", "AddParmToPart", "SetPart", "Tool");
            case "Bare" -> new InstallationFunctions("AddBare", "", "SetBare");
            default -> new InstallationFunctions("Add" + name, "AddParmToTool", "Set" + name);
          });
    }

    @Override
    public Operator adapt(Program program) {
      return program;
    }
  }

  Workshop(Path folder, boolean optimise) {
    this.folder = folder;
    compiler = new WizPlCompiler(optimise);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Every program of every test must also pass the check that an installed bundle gets. */
  ScriptOperator compile(Path source) {
    ScriptOperator operator = compiler.compile(source, "Tool", LANGUAGE);
    assertEquals(Optional.empty(), CodeVerifier.fault(((CompiledOperator) operator).code()));
    return operator;
  }

  Program link(String source) throws IOException {
    return compile(write("main.epl", source)).link(LANGUAGE.libraries());
  }

  List<PackedOperator> pack(String script) throws IOException {
    return compiler.pack(write("main.iepl", script), LANGUAGE, state);
  }

  /** What the operator's Process prints. */
  String run(ScriptOperator operator) {
    Program program = operator.link(LANGUAGE.libraries());
    Script script = program.instantiate(call);
    state.script = script;
    if (program.function("Process") != Program.ABSENT) {
      script.call(program.function("Process"), call);
    }
    return printed();
  }

  /** What has been printed since the last time. */
  String printed() {
    String text = state.printed.toString();
    state.printed.setLength(0);
    return text;
  }

  /** A failure's message, without the folder. */
  String message(RuntimeException failure) {
    return failure
        .getMessage()
        .replace(folder + File.separator, "")
        .replace(File.separatorChar + "absent", "/absent");
  }
}
