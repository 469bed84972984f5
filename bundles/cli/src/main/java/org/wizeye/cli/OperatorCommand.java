package org.wizeye.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.PackedOperator;
import org.wizeye.api.language.ScriptCompiler;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wizeye op}. */
@Command(name = "op", description = "Builds and describes operators.")
final class OperatorCommand {
  private final Services services;

  OperatorCommand(Services services) {
    this.services = services;
  }

  @Command(description = "Compiles the operators of installation scripts into bundles.")
  void build(
      @Parameters(
              arity = "1..*",
              paramLabel = "SCRIPT.iepl",
              description = "A folder stands for all the scripts below it.")
          List<Path> sources,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "FOLDER",
              description = "Where the jars go; beside each script without it.")
          @Nullable Path folder) {
    for (Path script : sources.stream().flatMap(source -> scripts(source).stream()).toList()) {
      List<PackedOperator> operators =
          services.withCompiler(
              (compiler, language) -> compiler.pack(script, language, services.terminal()));
      for (PackedOperator operator : operators) {
        String name = operator.fileName();
        Path jar = folder != null ? folder.resolve(name) : script.resolveSibling(name);
        WholeFile.write(jar, operator.bundle());
        services.terminal().print(jar + "\n");
      }
    }
  }

  private static List<Path> scripts(Path source) {
    if (!Files.isDirectory(source)) {
      return List.of(source);
    }
    try (Stream<Path> files = Files.walk(source)) {
      List<Path> found = files.filter(file -> file.toString().endsWith(".iepl")).sorted().toList();
      if (found.isEmpty()) {
        throw new WizEyeException(source + ": there is no .iepl file in this folder");
      }
      return found;
    } catch (IOException failure) {
      throw WizEyeException.ofFile(source, "read", failure);
    }
  }

  @Command(description = "Lists the operators.")
  void list() {
    try (Lease lease = services.catalogue().lease()) {
      lease.operators().stream()
          .sorted(Comparator.comparing(OperatorVersion::type))
          .map(one -> String.format("%-8s %-20s %s\n", one.type(), one.name(), one.version()))
          .forEach(line -> services.terminal().print(Terminal.tame(line)));
    }
  }

  @Command(description = "Shows an operator's parameters.")
  void show(@Parameters(paramLabel = "NAME") String name) {
    try (Lease lease = services.catalogue().lease()) {
      OperatorVersion version = lease.version(name);
      Operator operator = lease.operator(name, Operator.class);
      StringBuilder text = new StringBuilder();
      text.append(
          String.format(
              "%s %s (%s)\n%s\n", name, version.version(), version.type(), operator.help()));
      describe(operator.parameters(), "  ", text);
      services.terminal().print(Terminal.tame(text.toString()));
    }
  }

  private static void describe(List<Parameter> parameters, String indent, StringBuilder text) {
    for (Parameter parameter : parameters) {
      text.append(indent).append(parameter.name());
      if (parameter.kind() != ParameterKind.LABEL) {
        String kind =
            parameter.choices().isEmpty()
                ? parameter.kind().word()
                : String.join("|", parameter.choices());
        text.append("=").append(ValueText.format(parameter.defaultValue()));
        text.append(" (").append(kind).append(")");
      }
      text.append("  ").append(parameter.help()).append('\n');
      describe(parameter.subParameters(), indent + "  ", text);
    }
  }

  @Command(description = "Prints every type, virtual function, built-in, variable and loop.")
  void reference() {
    services.terminal().print(services.withCompiler(ScriptCompiler::reference));
  }
}
