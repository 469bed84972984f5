package org.wizeye.kernel;

/** Hears how far a picture is. Called from the rendering threads, one at a time. */
@FunctionalInterface
public interface Progress {
  /** The first call has 0 and comes just before the first ray; the last has 1. */
  void rendered(double fraction);
}
