package org.wizeye.cli;

import java.nio.file.Path;
import org.wizeye.operators.Lease;
import org.wizeye.sdk.NewOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wizeye op new}. */
@Command(name = "new", description = "Writes a small working operator into a new folder.")
final class NewCommand implements Runnable {
  private final Services services;

  @Parameters(
      index = "0",
      paramLabel = "TYPE",
      description = "Such as MOP or LOP, or a word: material, light, layer, method, importer.")
  String type = "";

  @Parameters(index = "1", paramLabel = "NAME", description = "Of the operator and its folder.")
  String name = "";

  @Option(names = "--java", description = "Writes a Maven project with a test, instead of WizPL.")
  boolean java;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Where the new folder goes; the current one without it.")
  Path parent = Path.of("");

  NewCommand(Services services) {
    this.services = services;
  }

  @Override
  public void run() {
    try (SdkHandle handle = new SdkHandle(services.context());
        Lease lease = services.catalogue().lease()) {
      NewOperator made = handle.sdk().create(type, name, java, parent, lease.language());
      StringBuilder text = new StringBuilder();
      text.append(
          "created %s (%s). Edit %s, or try it as it is:\n"
              .formatted(made.folder(), made.type(), made.source()));
      made.commands().forEach(command -> text.append("  ").append(command).append('\n'));
      services.terminal().print(Terminal.tame(text.toString()));
      if (lease.operators().stream().anyMatch(other -> other.name().equals(name))) {
        services.terminal().warn("there is an operator named " + name + " already");
      }
    }
  }
}
