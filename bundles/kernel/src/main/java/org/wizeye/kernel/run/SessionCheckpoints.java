package org.wizeye.kernel.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wizeye.kernel.Checkpoints;
import org.wizeye.kernel.checkpoint.InputFiles;

/** What checkpoints need of a session beyond one frame. */
final class SessionCheckpoints {
  final InputFiles inputs = new InputFiles();

  private final Instant start = Instant.now();
  private final Set<Path> visited = new HashSet<>();

  /** The start of the job that a resumed one goes on with, once a checkpoint has told it. */
  private volatile Instant resumedSince = Instant.EPOCH;

  /** Outputs that are older belong to another job. */
  Instant since(Checkpoints wish) {
    return wish.resume() ? resumedSince : start;
  }

  void resumed(Instant since) {
    if (since.isAfter(resumedSince)) {
      resumedSince = since;
    }
  }

  /**
   * Whether the session comes to these outputs for the first time. A RunOP may come back to them.
   */
  boolean visit(List<Path> outputs) {
    boolean fresh = outputs.stream().noneMatch(visited::contains);
    visited.addAll(outputs);
    return fresh;
  }

  boolean isFinished(Path output) {
    try {
      BasicFileAttributes file = Files.readAttributes(output, BasicFileAttributes.class);
      return file.size() > 0 && !file.lastModifiedTime().toInstant().isBefore(resumedSince);
    } catch (IOException _) {
      return false;
    }
  }
}
