package org.wizeye.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.Value;
import org.wizeye.kernel.Renderer;
import org.wizeye.operators.Lease;
import org.wizeye.project.Choice;
import org.wizeye.project.Project;
import org.wizeye.project.Resolved;
import org.wizeye.scene.Assignment;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wizeye run}. */
@Command(
    name = "run",
    description = "Calls the Process function of a WizPL file or of an installed utility script.")
final class RunCommand implements Runnable {
  private final Services services;

  @CommandLine.Parameters(paramLabel = "SCRIPT.epl|NAME")
  Path script = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "Parm=VALUE",
      description = "Sets a parameter of an installed script.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--project",
      paramLabel = "FILE.wiz",
      description = "Lets the script read a project.")
  @Nullable Path projectFile;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "The policy to work in; that of the main pass without it.")
  @Nullable String policy;

  @Option(
      names = "--on",
      paramLabel = "KIND:NAME",
      description =
          "The light, surface, effect, particles or pass whose parameters the script reads and sets. The project is saved.")
  @Nullable String target;

  RunCommand(Services services) {
    this.services = services;
  }

  @Override
  public void run() {
    if (projectFile == null) {
      if (target != null || policy != null) {
        throw new WizEyeException("--on and --policy need --project");
      }
      process(Renderer.Desk.EMPTY);
      return;
    }
    if (target != null && !settings.isEmpty()) {
      throw new WizEyeException(
          "under --on the script reads its subject's parameters, so --set would do nothing");
    }
    Project project = Project.open(projectFile);
    try (Lease lease = services.catalogue().lease()) {
      Resolved resolved =
          new Resolved(
              project,
              lease,
              services.renderer()::load,
              new Choice(Optional.empty(), Optional.ofNullable(policy)));
      Scene.of(resolved).warnings().forEach(services.terminal()::warn);
      Optional<Resolved.Subject> subject = Optional.ofNullable(target).map(resolved::subject);
      Map<String, Value> changes =
          process(
              new Renderer.Desk(
                  resolved.model(),
                  resolved.shot(),
                  projectFile.toAbsolutePath().resolveSibling(""),
                  subject.map(Resolved.Subject::assignment)));
      if (subject.isPresent() && !changes.isEmpty()) {
        resolved.with(subject.get(), changes).save();
        services.terminal().tell("saved " + projectFile);
      }
    }
  }

  private Map<String, Value> process(Renderer.Desk desk) {
    Optional<Assignment> installed = installed();
    if (installed.isPresent()) {
      return services.renderer().runUtility(installed.get(), desk, services.terminal());
    }
    if (!settings.isEmpty()) {
      throw new WizEyeException(script + " is no installed script, so it has no parameters to set");
    }
    ScriptOperator compiled =
        services.withCompiler(
            (compiler, language) -> compiler.compile(script, "Utility", language));
    return services.renderer().runUtility(compiled, desk, services.terminal());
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
}
