package org.wizeye.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Assignment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wizeye run}. */
@Command(
    name = "run",
    description = "Calls the Process function of a WizPL file or of an installed utility script.")
final class RunCommand implements Runnable {
  private final Services services;

  @Parameters(paramLabel = "SCRIPT.epl|NAME")
  Path script = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "Parm=VALUE",
      description = "Sets a parameter of an installed script.")
  List<String> settings = new ArrayList<>();

  RunCommand(Services services) {
    this.services = services;
  }

  /** Empty if the word means a file. */
  private Optional<Assignment> installed() {
    String name = script.toString();
    try (Lease lease = services.catalogue().lease()) {
      if (Files.isRegularFile(script)
          || lease.operators().stream().noneMatch(one -> one.name().equals(name))) {
        return Optional.empty();
      }
      Assignment assignment = Assignment.of(name);
      for (String text : settings) {
        Setting setting = Setting.parse(name + "." + text, lease);
        assignment = assignment.with(setting.parameter(), setting.value());
      }
      return Optional.of(assignment);
    }
  }

  @Override
  public void run() {
    Optional<Assignment> installed = installed();
    if (installed.isPresent()) {
      services.renderer().runUtility(installed.get(), services.terminal());
      return;
    }
    if (!settings.isEmpty()) {
      throw new WizEyeException(script + " is no installed script, so it has no parameters to set");
    }
    ScriptOperator compiled =
        services.withCompiler(
            (compiler, language) -> compiler.compile(script, "Utility", language));
    services.renderer().runUtility(compiled, services.terminal());
  }
}
