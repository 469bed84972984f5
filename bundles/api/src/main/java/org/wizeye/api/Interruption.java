package org.wizeye.api;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Lets a Java operator be cancelled. The loops of installed operators are rewritten to call {@link
 * #poll} as their classes load, so an author need not.
 */
public final class Interruption {
  /** How the names of the kernel's threads start. */
  public static final String WORKER_PREFIX = "wizeye-worker";

  /** Spares a long static initialiser a search of the stack in every round of its loops. */
  private static final long GRACE_NANOSECONDS = 10_000_000;

  private static final ThreadLocal<@Nullable Long> GRACE_START = new ThreadLocal<>();

  private Interruption() {}

  /**
   * Throws a {@link CancellationException} on an interrupted thread of the kernel, and leaves the
   * flag set. Other threads may mean something else by the flag, and are left alone. So is a thread
   * that is initialising a class, because a class whose initialiser fails can never be used again.
   */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      cancel();
    }
  }

  private static void cancel() {
    if (Thread.currentThread().getName().startsWith(WORKER_PREFIX) && !initialising()) {
      throw new CancellationException("cancelled");
    }
  }

  private static boolean initialising() {
    Long start = GRACE_START.get();
    if (start != null && System.nanoTime() - start < GRACE_NANOSECONDS) {
      return true;
    }
    boolean found =
        StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    GRACE_START.set(found ? System.nanoTime() : null);
    return found;
  }
}
