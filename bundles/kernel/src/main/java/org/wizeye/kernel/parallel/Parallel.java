package org.wizeye.kernel.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on a few threads of its own, which take them in order as they come free. */
public final class Parallel {
  /** Room for the deepest trace stack, with WizPL's recursion on top. */
  private static final long STACK_BYTES = 256L << 20;

  private Parallel() {}

  /**
   * Returns when all tasks are done. The first failure, or an interrupt of the caller, stops the
   * other threads and is thrown here.
   *
   * @param workers makes one thread's worker, on that thread
   */
  public static void run(int threads, int tasks, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Thread> team = new ArrayList<>();
    Consumer<Throwable> fail =
        cause -> {
          if (failure.compareAndSet(null, cause)) {
            next.set(tasks);
            team.forEach(Thread::interrupt);
          }
        };
    Runnable work =
        () -> {
          IntConsumer worker = workers.get();
          for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
            worker.accept(task);
          }
        };
    for (int index = 0; index < Math.min(threads, tasks); index++) {
      team.add(
          Thread.ofPlatform()
              .name("wizeye-worker-" + index)
              .daemon()
              .stackSize(STACK_BYTES)
              .uncaughtExceptionHandler((_, cause) -> fail.accept(cause))
              .unstarted(work));
    }
    team.forEach(Thread::start);
    join(team, fail);
    switch (failure.get()) {
      case null -> {}
      case RuntimeException exception -> throw exception;
      case Error error -> throw error;
      case Throwable other -> throw new IllegalStateException(other);
    }
  }

  private static void join(List<Thread> team, Consumer<Throwable> fail) {
    boolean interrupted = false;
    for (Thread thread : team) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException _) {
          interrupted = true;
          fail.accept(new CancellationException());
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
