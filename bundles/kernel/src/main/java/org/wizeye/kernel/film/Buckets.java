package org.wizeye.kernel.film;

import java.math.BigInteger;
import org.wizeye.image.Picture;
import org.wizeye.kernel.Progress;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.parallel.Parallel;
import org.wizeye.kernel.shade.Integration;
import org.wizeye.kernel.shade.Stage;
import org.wizeye.kernel.shade.TraceStack;

/** Renders one picture, bucket by bucket on all threads. */
public final class Buckets {
  /** In pixels. Small, so that the last ones keep all threads busy. */
  private static final int SIDE = 16;

  private final Sampling sampling;
  private final Progress progress;
  private final Supervisor supervisor;
  private final Picture picture;
  private final DroppedSamples dropped = new DroppedSamples();
  private final int columns;
  private final int count;

  /** A step through the buckets that scatters them, so that progress tells the time left. */
  private final int stride;

  private int done;
  private long samples;
  private long rays;

  public Buckets(Sampling sampling, Progress progress, Supervisor supervisor) {
    this.supervisor = supervisor;
    this.sampling = sampling;
    this.progress = progress;
    picture = new Picture(sampling.width(), sampling.height());
    columns = Math.ceilDiv(sampling.width(), SIDE);
    int rows = Math.ceilDiv(sampling.height(), SIDE);
    count = columns * rows;
    int step = Math.max(1, (int) (rows * 0.618));
    while (!BigInteger.valueOf(step).gcd(BigInteger.valueOf(rows)).equals(BigInteger.ONE)) {
      step++;
    }
    stride = step;
  }

  public void render(Stage stage, Integration integration, Lens lens, int threads) {
    progress.rendered(0);
    Parallel.run(
        threads,
        count,
        () -> {
          TraceStack stack = new TraceStack(stage, integration);
          PixelSampler pixels = new PixelSampler(stack, lens, sampling, dropped, supervisor);
          return bucket -> {
            long raysBefore = stack.rays();
            long taken = render(bucket, pixels);
            finished(taken, stack.rays() - raysBefore);
          };
        });
  }

  private long render(int bucket, PixelSampler pixels) {
    int left = bucket % columns * SIDE;
    int top = bucket / columns * stride % (count / columns) * SIDE;
    long taken = 0;
    for (int y = top; y < Math.min(top + SIDE, sampling.height()); y++) {
      for (int x = left; x < Math.min(left + SIDE, sampling.width()); x++) {
        taken += pixels.render(x, y, picture);
      }
    }
    return taken;
  }

  private synchronized void finished(long newSamples, long newRays) {
    samples += newSamples;
    rays += newRays;
    done++;
    progress.rendered((double) done / count);
  }

  public Picture picture() {
    return picture;
  }

  public DroppedSamples dropped() {
    return dropped;
  }

  public synchronized long samples() {
    return samples;
  }

  public synchronized long rays() {
    return rays;
  }
}
