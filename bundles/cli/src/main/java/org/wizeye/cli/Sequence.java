package org.wizeye.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wizeye.api.WizEyeException;
import org.wizeye.kernel.FrameFault;
import org.wizeye.kernel.FrameReport;
import org.wizeye.kernel.Job;
import org.wizeye.kernel.Progress;
import org.wizeye.kernel.Session;

/** Renders a range of frames. A frame that an operator spoils is reported, and the rest go on. */
record Sequence(Session session, Job job, long first, long last, Terminal terminal) {
  /** So many spoilt frames in a row mean that the others would fail too. */
  private static final int HOPELESS = 3;

  /** Returns how many frames failed. */
  long render(Consumer<FrameReport> onFrame) {
    long failed = 0;
    int failedInARow = 0;
    for (long frame = first; frame <= last; frame++) {
      try {
        Listener listener =
            new Listener(this, first == last ? "rendering" : "frame " + frame, onFrame);
        FrameReport report = session.render(job, frame, listener);
        if (!listener.heard || !report.files().isEmpty()) {
          announce(report, frame == first);
          onFrame.accept(report);
        }
        if (listener.tookRange) {
          break;
        }
        failedInARow = 0;
      } catch (FrameFault fault) {
        if (first == last) {
          throw fault;
        }
        terminal.fail("frame " + frame + " failed: " + fault.getMessage());
        failed++;
        if (++failedInARow == HOPELESS && frame < last) {
          throw new WizEyeException(
              "giving up after " + HOPELESS + " failed frames in a row", fault);
        }
      }
    }
    return failed;
  }

  /**
   * Shows a new bar for each picture of a run, and announces the frames that the RunOP chose
   * itself.
   */
  private static final class Listener implements Progress {
    private final Sequence sequence;
    private final String title;
    private final Consumer<FrameReport> onFrame;
    private Progress bar = _ -> {};
    volatile boolean heard;
    volatile boolean tookRange;

    Listener(Sequence sequence, String title, Consumer<FrameReport> onFrame) {
      this.sequence = sequence;
      this.title = title;
      this.onFrame = onFrame;
    }

    @Override
    public void rendered(double fraction) {
      if (fraction == 0) {
        bar = ProgressBar.on(sequence.terminal, tookRange ? "rendering" : title);
      }
      bar.rendered(fraction);
    }

    @Override
    public void finished(FrameReport report) {
      heard = true;
      sequence.announce(report, false);
      onFrame.accept(report);
    }

    @Override
    public void tookRange() {
      tookRange = true;
    }
  }

  private void announce(FrameReport report, boolean advise) {
    if (report.files().isEmpty() && job.checkpoints().resume()) {
      return; // The kernel has said what it skipped.
    }
    String files = report.files().stream().map(Path::toString).collect(Collectors.joining(", "));
    terminal.tell(
        String.format(
            Locale.ROOT,
            "wrote %s (%.1f s)",
            files.isEmpty() ? "nothing" : files,
            report.prepareSeconds() + report.renderSeconds()));
    if (report.dark() && advise) {
      terminal.tell(
          "note: the model's own lights leave much of it black; --env studio lights it from all around");
    }
  }
}
