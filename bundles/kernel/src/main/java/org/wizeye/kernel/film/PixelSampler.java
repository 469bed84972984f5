package org.wizeye.kernel.film;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.wizeye.api.Triple;
import org.wizeye.image.Picture;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.shade.TraceStack;

/** Estimates pixels on one thread. A pixel's value depends on nothing but its own samples. */
final class PixelSampler {
  /** Whether a pixel is smooth enough is asked after each such number of samples. */
  private static final int BATCH = 32;

  private final TraceStack stack;
  private final Lens lens;
  private final Sampling sampling;
  private final DroppedSamples dropped;
  private final Supervisor supervisor;

  /** In pixels: the more samples share a pixel, the finer each looks at textures. */
  private final double coneWidth;

  private final double screenPerColumn;
  private final double screenPerRow;
  private final Triple[] places = new Triple[BATCH];
  private final Triple colour = new Triple();
  private final Triple opacity = new Triple();
  private final Triple sum = new Triple();
  private double opacitySum;
  private double squaresSum;

  PixelSampler(
      TraceStack stack,
      Lens lens,
      Sampling sampling,
      DroppedSamples dropped,
      Supervisor supervisor) {
    this.supervisor = supervisor;
    this.stack = stack;
    this.lens = lens;
    this.sampling = sampling;
    this.dropped = dropped;
    screenPerColumn = 2.0 / sampling.width();
    screenPerRow = 2.0 / sampling.height();
    Arrays.setAll(places, _ -> new Triple());
    coneWidth = Math.max(0.125, 1 / Math.sqrt(sampling.samples()));
  }

  /** Writes one pixel, and returns how many samples it took. */
  int render(int x, int y, Picture picture) {
    stack.sampler.startPixel(x, y, sampling.frame(), sampling.seed());
    sum.set(0);
    opacitySum = 0;
    squaresSum = 0;
    int kept = 0;
    int taken = 0;
    while (taken < sampling.samples() && !smooth(kept)) {
      int count = Math.min(BATCH, sampling.samples() - taken);
      placeSamples(x, y, taken, count);
      for (int index = 0; index < count; index++) {
        kept += addSample(x, y, taken++, places[index]) ? 1 : 0;
        supervisor.beat();
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }
    double each = kept > 0 ? 1.0 / kept : 0;
    picture.set(
        x,
        y,
        finite(sum.x * each),
        finite(sum.y * each),
        finite(sum.z * each),
        (float) Math.clamp(opacitySum * each, 0, 1));
    return taken;
  }

  private static float finite(double value) {
    return Math.clamp((float) value, -Float.MAX_VALUE, Float.MAX_VALUE);
  }

  /** In a loop of its own, where the processor overlaps the samples' long chains of hashing. */
  private void placeSamples(int x, int y, int first, int count) {
    for (int index = 0; index < count; index++) {
      Triple place = places[index];
      stack.sampler.startSample(first + index);
      stack.sampler.nextPair(place);
      place.x = x + 0.5 + sampling.filter().offset(place.x);
      place.y = y + 0.5 + sampling.filter().offset(place.y);
    }
  }

  private boolean addSample(int x, int y, int sample, Triple place) {
    stack.sampler.startSample(sample);
    stack.sampler.skip(); // The request that placed it.
    Triple image = stack.imagePosition.set(place);
    stack.screenPosition.set(image.x * screenPerColumn - 1, 1 - image.y * screenPerRow, 0);
    lens.aim(stack.screenPosition, coneWidth, stack.cameraRay);
    if (!stack.estimate(colour, opacity)) {
      dropped.add(stack.culprit(), x, y);
      return false;
    }
    sum.add(colour);
    opacitySum += opacity.average();
    squaresSum += colour.average() * colour.average();
    return true;
  }

  private boolean smooth(int kept) {
    double mean = sum.average() / kept;
    if (sampling.noise() == 0 || kept < 2 || (mean == 0 && opacitySum > 0)) {
      return false; // A surface that is black so far may be lit by rare paths.
    }
    double varianceOfMean = (squaresSum / kept - mean * mean) / (kept - 1);
    return varianceOfMean <= sampling.noise() * sampling.noise() * mean * mean;
  }
}
