package org.wizeye.kernel.bake;

import org.wizeye.api.Triple;
import org.wizeye.image.Picture;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.film.DroppedSamples;
import org.wizeye.kernel.shade.TexelTracer;

/** Estimates texels on one thread. A texel's value depends on nothing but its own samples. */
final class TexelSampler {
  /** Whether a texel is smooth enough is asked after each such number of samples. */
  private static final int BATCH = 32;

  private final Chart chart;
  private final Cell cell;
  private final TexelTracer tracer;
  private final Bake.Work work;
  private final Bake.Shading shading;
  private final Sampling sampling;
  private final Supervisor supervisor;
  private final DroppedSamples dropped;
  private final Triple pair = new Triple();
  private final Triple value = new Triple();
  private final Triple sum = new Triple();
  private long samples;

  TexelSampler(
      Layout layout,
      TexelTracer tracer,
      Bake.Work work,
      Supervisor supervisor,
      DroppedSamples dropped) {
    this.chart = layout.chart;
    this.cell = layout.newCell();
    this.tracer = tracer;
    this.work = work;
    this.shading = work.shadings().get();
    this.sampling = work.sampling();
    this.supervisor = supervisor;
    this.dropped = dropped;
  }

  /** Writes a texel, if any surface lies in it. Takes whether this is the pre-pass. */
  void render(int x, int y, boolean roughly, Picture picture) {
    if (!cell.enter(x, y)) {
      return;
    }
    int most = roughly ? sampling.preSamples() : sampling.samples();
    // In texels. Both passes look at textures as finely, so that their texels agree.
    double width = Math.max(0.125, 1 / Math.sqrt(sampling.samples()));
    tracer.sampler.startPixel(x, y, sampling.frame(), sampling.seed());
    sum.set(0);
    double squares = 0;
    int kept = 0;
    int taken = 0;
    for (; taken < most && !(taken % BATCH == 0 && smooth(kept, squares)); taken++) {
      place(taken, most);
      moveTo(cell.x, cell.y, cell.piece, width);
      shading.sample(tracer, value);
      if (tracer.accepts(value, work.operator())) {
        kept++;
        sum.add(value);
        squares += value.average() * value.average();
      } else {
        dropped.add(tracer.culprit(), x, y);
      }
      Bake.goOn(supervisor);
    }
    samples += taken;
    sum.scale(kept > 0 ? 1.0 / kept : 0);
    picture.set(x, y, finite(sum.x), finite(sum.y), finite(sum.z), 1);
  }

  private static float finite(double value) {
    return (float) Math.clamp(value, -Float.MAX_VALUE, Float.MAX_VALUE);
  }

  private boolean smooth(int kept, double squares) {
    double mean = sum.average() / kept;
    // A texel that is black so far may be lit by rare paths.
    return sampling.noise() > 0
        && kept > 1
        && mean != 0
        && (squares / kept - mean * mean) / (kept - 1) <= Math.pow(sampling.noise() * mean, 2);
  }

  private void place(int sample, int of) {
    tracer.sampler.startSample(sample);
    tracer.sampler.nextPair(pair);
    int across = sampling.across();
    if (of == 1) {
      cell.placeInMiddle();
    } else if (across > 0) {
      int row = sample / across;
      cell.place((sample % across + 0.5) / across, (row + 0.5) * across / of);
    } else {
      cell.place(pair.x, pair.y);
    }
  }

  /** Takes the tracer to the cell's weights on a piece; the rest says where that is in texels. */
  private void moveTo(double x, double y, int piece, double width) {
    tracer.aim(x, y, chart.width, chart.height);
    double share = chart.share(piece) * width * width;
    tracer.moveTo(
        chart.mesh(piece),
        chart.triangle(piece),
        chart.blend(piece, 2, cell.weights),
        chart.blend(piece, 3, cell.weights),
        share < 1e12 ? share : 1);
    tracer.guide(
        x / chart.width, y / chart.height, width / Math.sqrt((double) chart.width * chart.height));
  }

  /** Gives a finished texel to the shading, at the nearest place on its piece. */
  void deliver(int x, int y, int piece, Picture picture) {
    tracer.sampler.startPixel(x, y, sampling.frame(), sampling.seed());
    tracer.sampler.startSample(0);
    chart.weighNearest(piece, x + 0.5, y + 0.5, cell.weights);
    moveTo(x + 0.5, y + 0.5, piece, 1);
    shading.take(
        tracer, value.set(picture.get(x, y, 0), picture.get(x, y, 1), picture.get(x, y, 2)));
    Bake.goOn(supervisor);
  }

  /** So far, on this thread. */
  long samples() {
    return samples;
  }

  long rays() {
    return tracer.rays();
  }
}
