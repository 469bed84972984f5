package org.wizeye.kernel.film;

import org.wizeye.kernel.Progress;

/** Tells of several sweeps over a picture as one progress from 0 to 1. */
public final class SweepProgress {
  private final Progress progress;
  private double start;
  private double end;
  private double cost;
  private double costSoFar;

  public SweepProgress(Progress progress) {
    this.progress = progress;
  }

  /** The next sweep takes the progress on to {@code end}, at a cost above 0 in any unit. */
  public synchronized void begin(double end, long cost) {
    start = this.end;
    this.end = end;
    this.cost = (double) cost;
    costSoFar = 0;
    if (start == 0) {
      progress.rendered(0);
    }
  }

  public synchronized void advance(long part) {
    costSoFar += (double) part;
    progress.rendered(end - (end - start) * (1 - costSoFar / cost));
  }
}
