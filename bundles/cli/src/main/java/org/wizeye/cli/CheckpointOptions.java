package org.wizeye.cli;

import java.time.Duration;
import org.wizeye.api.WizEyeException;
import org.wizeye.kernel.Checkpoints;
import picocli.CommandLine.Option;

/** The options for long renders. */
final class CheckpointOptions {
  @Option(names = "--resume", description = "Goes on from a checkpoint, and skips finished frames.")
  boolean resume;

  @Option(
      names = "--checkpoint",
      paramLabel = "SECONDS",
      description = "The time between checkpoints; 60 without it, and 0 for none.")
  double seconds = 60;

  /** Whether the command renders again after every change, which makes checkpoints useless. */
  boolean watching;

  Checkpoints plan() {
    if (!(seconds >= 0 && seconds <= 1e9)) {
      throw new WizEyeException("--checkpoint must be from 0 to 1000000000 seconds");
    }
    if (!watching) {
      return new Checkpoints(resume, Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }
    if (resume) {
      throw new WizEyeException("--watch renders afresh and --resume goes on; choose one");
    }
    return Checkpoints.NONE;
  }
}
