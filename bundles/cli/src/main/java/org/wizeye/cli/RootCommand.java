package org.wizeye.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command itself, whose options all its subcommands take too. */
@Command(
    name = "wizeye",
    description = "A renderer in which every stage is an operator.",
    scope = CommandLine.ScopeType.LOCAL)
final class RootCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Shows the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows the stack trace of a failure.")
  boolean debug;
}
