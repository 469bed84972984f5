package org.wizeye.updates.live;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.wizeye.api.Console;
import org.wizeye.api.WizEyeException;
import org.wizeye.updates.Updates;

/**
 * Repeats a step on a thread of its own. Polling, since a home may lie on a shared drive, where the
 * system's notices of changed files do not come.
 */
final class Poller implements Updates.Watch {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread;

  Poller(Duration pause, Console console, Runnable step) {
    thread =
        Thread.ofPlatform()
            .name("wizeye-updates")
            .daemon()
            .unstarted(() -> repeat(pause, console, step));
    thread.start();
  }

  private void repeat(Duration pause, Console console, Runnable step) {
    String lastFailure = "";
    try {
      while (!closed.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
        try {
          step.run();
          lastFailure = "";
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
          String message =
              failure instanceof WizEyeException
                  ? String.valueOf(failure.getMessage())
                  : failure.toString();
          if (!message.equals(lastFailure)) {
            console.warn(message);
          }
          lastFailure = message;
        }
      }
    } catch (InterruptedException _) {
      // Only the end of the process interrupts it.
    }
  }

  /** Lets a step that has begun finish, so that the home is left with nothing to repair. */
  @Override
  public void close() {
    closed.countDown();
    try {
      thread.join();
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }
}
