package org.wizeye.cli;

import java.util.Comparator;
import java.util.List;
import org.wizeye.api.language.ScriptCompiler;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code wizeye op}. */
@Command(name = "op", description = "Builds and describes operators.")
final class OperatorCommand {
  private final Services services;

  OperatorCommand(Services services) {
    this.services = services;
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
