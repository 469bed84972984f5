package org.wizeye.kernel.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Interruption;
import org.wizeye.api.language.ScriptCancelled;

/** Runs numbered tasks on a few threads of its own, which take them in order as they come free. */
public final class Parallel {
  /** Room for the deepest trace stack, with WizPL's recursion on top. */
  private static final long STACK_BYTES = 64L << 20;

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
          // A plain cancellation gives way to a script's, which knows where the script was.
          Throwable first =
              failure.getAndUpdate(old ->
                  old == null || (isPlainCancellation(old) && cause instanceof ScriptCancelled)
                      ? cause
                      : old);
          if (first == null) {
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
          worker(Integer.toString(index))
              .uncaughtExceptionHandler((_, thrown) -> fail.accept(thrown))
              .unstarted(once(work)));
    }
    team.forEach(Thread::start);
    join(team, fail);
    Throwable ending = failure.get();
    if (ending != null) {
      throw unchecked(ending);
    }
  }

  /**
   * A thread that may run operators. By its name, loops in Java updates know to heed interrupts.
   */
  public static Thread.Builder.OfPlatform worker(String suffix) {
    return Thread.ofPlatform()
        .name(Interruption.WORKER_PREFIX + "-" + suffix)
        .daemon()
        .stackSize(STACK_BYTES);
  }

  /** A finished thread keeps its task, and Felix may keep a thread that has loaded a class. */
  private static Runnable once(Runnable work) {
    AtomicReference<@Nullable Runnable> holder = new AtomicReference<>(work);
    return () -> Objects.requireNonNull(holder.getAndSet(null)).run();
  }

  /** Another thread's failure, to throw on this one; an Error is thrown at once. */
  public static RuntimeException unchecked(Throwable cause) {
    return switch (cause) {
      case RuntimeException exception -> exception;
      case Error error -> throw error;
      default -> new IllegalStateException(cause);
    };
  }

  private static boolean isPlainCancellation(Throwable cause) {
    return cause instanceof CancellationException && !(cause instanceof ScriptCancelled);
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
