package org.wizeye.kernel;

import org.osgi.annotation.versioning.ProviderType;

/** Work on one model, from one thread at a time. Interrupting that thread cancels the frame. */
@ProviderType
public interface Session {
  /** Runs the job's RunOP for one frame, with the operators that are newest as it starts. */
  FrameReport render(Job job, long frame, Progress progress);
}
