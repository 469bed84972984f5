package org.wizeye.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.WizEyeException;
import org.wizeye.project.Project;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code wizeye project}. */
@Command(name = "project", description = "Starts a project file for some models.")
final class ProjectCommand implements Runnable {
  private final Services services;

  @CommandLine.Parameters(index = "0", paramLabel = "FILE.wiz")
  Path file = Path.of("");

  @CommandLine.Parameters(index = "1..*", arity = "1..*", paramLabel = "MODEL")
  List<Path> models = new ArrayList<>();

  ProjectCommand(Services services) {
    this.services = services;
  }

  @Override
  public void run() {
    if (!Project.isProject(file)) {
      throw new WizEyeException(file + ": a project's name ends in .wiz");
    }
    if (Files.exists(file)) {
      throw new WizEyeException(file + " exists already");
    }
    models.forEach(services.renderer()::load);
    Project.create(file, models).save();
    services.result("wrote " + file);
  }
}
