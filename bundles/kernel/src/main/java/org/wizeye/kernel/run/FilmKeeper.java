package org.wizeye.kernel.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.wizeye.api.WizEyeException;
import org.wizeye.kernel.Checkpoints;
import org.wizeye.kernel.checkpoint.CheckpointFile;
import org.wizeye.kernel.film.FilmState;

/**
 * Keeps the checkpoint of one render. It never loses one that it has neither written nor resumed.
 */
final class FilmKeeper {
  /** Less work than this is not worth a file. */
  private static final Duration WORTHWHILE = Duration.ofSeconds(1);

  private final FrameRun run;
  private final SessionAssets assets;
  private final Checkpoints wish;
  private final CheckpointFile file;
  private final FilmState state;
  private final SceneFingerprint fingerprint;

  /** When the next checkpoint is due, by {@link System#nanoTime}. */
  private final AtomicLong due;

  private long lastSaved = System.nanoTime();
  private boolean owned;
  private boolean closed;

  FilmKeeper(FrameRun run, CheckpointFile file, FilmState state, SceneFingerprint fingerprint) {
    this.run = run;
    this.file = file;
    this.state = state;
    this.fingerprint = fingerprint;
    assets = run.operators.assets();
    wish = run.job.checkpoints();
    due = new AtomicLong(System.nanoTime() + wish.interval().toNanos());
  }

  /** Goes on from the checkpoint if the job asks for that. Fails if it is damaged or stale. */
  synchronized void start() {
    if (!file.exists()) {
      return;
    }
    if (!wish.resume()) {
      assets.warnOnce(
          "starting afresh, though "
              + file.path()
              + " holds an unfinished render; --resume goes on from it");
      return;
    }
    excused(() ->
        file.read((header, in) -> {
          fingerprint
              .changesSince(header.facts())
              .ifPresent(changes -> {
                throw file.refusal("these have changed: " + changes);
              });
          state.read(in);
          assets.checkpoints.resumed(header.since());
        }));
    owned = true;
    assets.console().note("resuming " + file.path() + " with " + state.describe());
  }

  private void excused(Runnable work) {
    var _ =
        run.operators
            .supervisor()
            .excuse(() -> {
              work.run();
              return work;
            });
  }

  /** One thread writes, and the others render on. */
  void saveIfDue() {
    long next = due.get();
    long now = System.nanoTime();
    if (now - next >= 0 && due.compareAndSet(next, now + Long.MAX_VALUE / 2)) {
      var _ = save();
      due.set(System.nanoTime() + wish.interval().toNanos());
    }
  }

  /** Whether enough has been rendered since the last checkpoint. */
  synchronized boolean worthSaving() {
    return !state.isBlank()
        && System.nanoTime() - lastSaved
            >= Math.min(WORTHWHILE.toNanos(), wish.interval().toNanos());
  }

  /** The render has been cancelled. */
  synchronized void rescue() {
    if (!closed && ((worthSaving() && save()) || owned)) {
      assets.console().note("kept " + file.path() + "; --resume goes on from it");
    }
    closed = true;
  }

  /** A failure does not stop the render. Returns whether the file was written. */
  synchronized boolean save() {
    if (closed || wish.interval().isZero()) {
      return false;
    }
    try {
      if (!owned && file.exists()) {
        assets.console().note("the earlier checkpoint is now " + file.setAside());
      }
      excused(() ->
          file.write(
              new CheckpointFile.Header(assets.checkpoints.since(wish), fingerprint.facts()),
              state::write));
      owned = true;
      lastSaved = System.nanoTime();
      return true;
    } catch (WizEyeException failure) {
      if (!Thread.currentThread().isInterrupted()) {
        assets.warnOnce("no checkpoint: " + failure.getMessage());
      }
      return false;
    }
  }

  /**
   * Writes no more, and returns the file if the finished pass will have made it needless. That is
   * also so for another job's, if it is of the very same picture.
   */
  synchronized Optional<CheckpointFile> close() {
    closed = true;
    return owned || (file.exists() && isOfThisPicture()) ? Optional.of(file) : Optional.empty();
  }

  private boolean isOfThisPicture() {
    AtomicBoolean same = new AtomicBoolean();
    try {
      excused(() ->
          file.read((header, _) -> same.set(fingerprint.changesSince(header.facts()).isEmpty())));
      return same.get();
    } catch (WizEyeException _) {
      return false;
    }
  }
}
