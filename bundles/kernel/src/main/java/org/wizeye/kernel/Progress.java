package org.wizeye.kernel;

/** Hears how far a picture is. Called from the rendering threads, one at a time. */
@FunctionalInterface
public interface Progress {
  /** The first call has 0 and comes just before the first ray; the last has 1. */
  void rendered(double fraction);

  /** A RunOP has finished a pass of another frame than the one that it was started on. */
  default void finished(FrameReport report) {}

  /** A RunOP has taken over the job's whole range of frames. */
  default void tookRange() {}
}
