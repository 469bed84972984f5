package org.wizeye.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.wizeye.kernel.Progress;

/** Shows how far a frame is, and the time left. */
final class ProgressBar implements Progress {
  private static final int CELLS = 30;

  private final Consumer<String> show;
  private final LongSupplier nanoTime;
  private final String label;
  private final long interval;
  private long start;
  private long shown;

  ProgressBar(Consumer<String> show, LongSupplier nanoTime, String label, Duration interval) {
    this.show = show;
    this.nanoTime = nanoTime;
    this.label = label;
    this.interval = interval.toNanos();
  }

  /** Rewrites one line often on a terminal, and adds a line now and then to a log. */
  static ProgressBar on(Terminal terminal, String label) {
    Duration interval = terminal.interactive() ? Duration.ofMillis(200) : Duration.ofSeconds(10);
    return new ProgressBar(terminal::status, System::nanoTime, label, interval);
  }

  @Override
  public void rendered(double fraction) {
    long now = nanoTime.getAsLong();
    if (fraction == 0) {
      start = now;
      shown = now;
    } else if (now - shown >= interval && fraction < 1) {
      shown = now;
      int filled = (int) (fraction * CELLS);
      long left = (long) Math.ceil((now - start) / 1e9 * (1 - fraction) / fraction);
      show.accept(
          String.format(
              Locale.ROOT,
              "%s [%s%s] %2d%%  %s left",
              label,
              "#".repeat(filled),
              "-".repeat(CELLS - filled),
              (int) (100 * fraction),
              clock(left)));
    }
  }

  private static String clock(long seconds) {
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
