package org.wizeye.cli;

import java.nio.file.Path;
import org.wizeye.api.language.ScriptOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code wizeye run}. */
@Command(name = "run", description = "Compiles a WizPL script and calls its Process function.")
final class RunCommand implements Runnable {
  private final Services services;

  @Parameters(paramLabel = "SCRIPT.epl")
  Path script = Path.of("");

  RunCommand(Services services) {
    this.services = services;
  }

  @Override
  public void run() {
    ScriptOperator compiled =
        services.withCompiler(
            (compiler, language) -> compiler.compile(script, "Utility", language));
    services.renderer().runUtility(compiled, services.terminal());
  }
}
