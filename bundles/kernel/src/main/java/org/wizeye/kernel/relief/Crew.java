package org.wizeye.kernel.relief;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.wizeye.api.Interruption;
import org.wizeye.kernel.parallel.Parallel;

/** Shares a run of items among threads. A short run stays on the caller's. */
record Crew(int threads) {
  private static final int ITEMS_A_TASK = 4096;

  /** Does the work for each number below the count. */
  void each(int count, IntConsumer work) {
    eachWith(count, () -> work);
  }

  /** The same with a worker for each thread, made on that thread. */
  void eachWith(int count, Supplier<IntConsumer> workers) {
    Supplier<IntConsumer> taskWorkers =
        () -> {
          IntConsumer worker = workers.get();
          return task -> {
            Interruption.poll();
            int end = (int) Math.min(count, (task + 1L) * ITEMS_A_TASK);
            for (int item = task * ITEMS_A_TASK; item < end; item++) {
              worker.accept(item);
            }
          };
        };
    if (count <= ITEMS_A_TASK) {
      taskWorkers.get().accept(0);
    } else {
      Parallel.run(threads, Math.ceilDiv(count, ITEMS_A_TASK), taskWorkers);
    }
  }
}
