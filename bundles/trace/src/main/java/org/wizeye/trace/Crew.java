package org.wizeye.trace;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;

/** The threads of one build. */
final class Crew {
  private volatile boolean stopped;

  /** Does the work in a pool of its own, and stops it if the calling thread is interrupted. */
  <T> T run(int threads, Callable<T> work) {
    stopped = Thread.currentThread().isInterrupted();
    check();
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(work).get();
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw cancellation();
    } catch (ExecutionException failure) {
      switch (failure.getCause()) {
        case RuntimeException cause -> throw cause;
        case Error cause -> throw cause;
        case null, default -> throw new IllegalStateException(failure);
      }
    } finally {
      stopped = true;
      pool.shutdown();
    }
  }

  /** Ends the calling task if its result is no longer wanted. */
  void check() {
    if (stopped) {
      throw cancellation();
    }
  }

  /**
   * Calls the action for each number in a range, in parallel. Only for work inside {@link #run}.
   */
  void each(int begin, int end, IntConsumer action) {
    check();
    if (end - begin == 1) {
      action.accept(begin);
    } else if (end > begin) {
      int middle = (begin + end) >>> 1;
      ForkJoinTask<?> upper = ForkJoinTask.adapt(() -> each(middle, end, action)).fork();
      each(begin, middle, action);
      upper.join();
    }
  }

  private static CancellationException cancellation() {
    return new CancellationException("building the hierarchy was interrupted");
  }
}
