package org.wizeye.kernel.parallel;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ParallelTest {
  private static void waitForInterrupt() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException _) {
      throw new CancellationException();
    }
  }

  @Test
  void runsEveryTaskOnce() {
    int[] runs = new int[1000];
    Parallel.run(7, runs.length, () -> task -> runs[task]++);
    assertTrue(IntStream.of(runs).allMatch(count -> count == 1));
  }

  @Test
  void firstFailureStopsTheOthersAndIsThrown() {
    RuntimeException failure = new IllegalStateException();
    IntConsumer worker =
        task -> {
          if (task == 2) {
            throw failure;
          }
          waitForInterrupt();
        };
    assertSame(
        failure,
        assertThrows(IllegalStateException.class, () -> Parallel.run(3, 99, () -> worker)));
  }

  @Test
  void interruptingTheCallerCancels() {
    Thread.currentThread().interrupt();
    assertThrows(
        CancellationException.class, () -> Parallel.run(2, 9, () -> _ -> waitForInterrupt()));
    assertTrue(Thread.interrupted());
  }
}
