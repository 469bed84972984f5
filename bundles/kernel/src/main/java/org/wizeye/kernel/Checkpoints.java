package org.wizeye.kernel;

import java.time.Duration;

/**
 * How a job saves its progress, and takes it up again.
 *
 * @param resume whether to go on from checkpoints, and skip finished frames
 * @param interval the time between checkpoints; zero for none, not even on a cancel
 */
public record Checkpoints(boolean resume, Duration interval) {
  public static final Checkpoints NONE = new Checkpoints(false, Duration.ZERO);
}
