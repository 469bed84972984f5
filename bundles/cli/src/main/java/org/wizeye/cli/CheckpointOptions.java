package org.wizeye.cli;

import org.wizeye.kernel.Checkpoints;
import picocli.CommandLine.Option;

/** The options for long renders. */
final class CheckpointOptions {
  @Option(names = "--resume", description = "Goes on from a checkpoint, and skips finished frames.")
  boolean resume;

  Checkpoints plan() {
    return new Checkpoints(resume);
  }
}
