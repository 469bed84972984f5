package org.wizeye.image;

import java.util.concurrent.CancellationException;

/** Bytes that threads take and give back. Whoever needs more than all of them runs alone. */
final class Allowance {
  private final long total;
  private long taken;

  Allowance(long total) {
    this.total = total;
  }

  long total() {
    return total;
  }

  /** Waits until there is room. An interrupt cancels it. */
  synchronized void take(long bytes) {
    try {
      while (taken > 0 && taken + bytes > total) {
        wait();
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    taken += bytes;
  }

  synchronized void giveBack(long bytes) {
    taken -= bytes;
    notifyAll();
  }
}
