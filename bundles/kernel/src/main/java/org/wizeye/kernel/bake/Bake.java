package org.wizeye.kernel.bake;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.image.Canvas;
import org.wizeye.image.Picture;
import org.wizeye.kernel.Progress;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.film.DroppedSamples;
import org.wizeye.kernel.film.SweepProgress;
import org.wizeye.kernel.parallel.Parallel;
import org.wizeye.kernel.shade.Guide;
import org.wizeye.kernel.shade.Integration;
import org.wizeye.kernel.shade.Stage;
import org.wizeye.kernel.shade.TexelTracer;

/**
 * Shades one texture on all threads. Each step reads only what the steps before it wrote, so the
 * bits do not depend on the threads.
 */
public final class Bake {
  /** The part of the texels that progress expects adaptive sampling to pick. */
  private static final double LIKELY_EDGES = 0.2;

  /** What one thread does at the places of a bake. */
  @FunctionalInterface
  public interface Shading {
    void sample(TexelTracer point, Triple value);

    /** Gets a finished texel from {@link Bake#deliver}. */
    default void take(TexelTracer point, Triple value) {}
  }

  /**
   * What is baked.
   *
   * @param operator to blame for a value that is not finite
   * @param shadings makes one for each thread
   */
  public record Work(String operator, Supplier<Shading> shadings, Sampling sampling) {}

  /**
   * Where bakes are done.
   *
   * @param uvRendering what UVR_IsNow says
   */
  public record Site(
      Stage stage,
      Integration integration,
      boolean uvRendering,
      int threads,
      Supervisor supervisor) {
    private TexelTracer newTracer() {
      return new TexelTracer(stage, integration, uvRendering);
    }
  }

  private final Site site;
  private final Picture picture;
  private final Layout layout;
  private final DroppedSamples dropped = new DroppedSamples();
  private long samples;
  private long rays;

  /** Lays the parts out. */
  public Bake(Site site, List<Part> parts, int width, int height) {
    this.site = site;
    picture = new Picture(width, height);
    layout =
        new Layout(
            site.stage(), site.newTracer(), parts, picture, site.threads(), site.supervisor());
  }

  /** Tells the supervisor that the work is getting on, and ends it if it is cancelled. */
  static void goOn(Supervisor supervisor) {
    supervisor.beat();
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Fills the picture, and pads it by so many texels; all of it, if that is negative. */
  public void render(Work work, int padding, Progress listener) {
    SweepProgress progress = new SweepProgress(listener);
    Sampling sampling = work.sampling();
    if (sampling.adaptive()) {
      double few = sampling.preSamples();
      progress.begin(few / (few + LIKELY_EDGES * sampling.samples()), layout.texels());
      sweep(work, progress, sampler -> (x, y) -> sampler.render(x, y, true, picture));
      boolean[][] edges = findEdges(sampling.threshold());
      progress.begin(1, layout.texels());
      sweep(
          work,
          progress,
          sampler ->
              (x, y) -> {
                if (edges[y][x]) {
                  sampler.render(x, y, false, picture);
                }
              });
    } else {
      progress.begin(1, layout.texels());
      sweep(work, progress, sampler -> (x, y) -> sampler.render(x, y, false, picture));
    }
    new Padding(picture, layout.pieces).spread(padding, site.supervisor());
  }

  /** Gives every texel that has a value to the shading. */
  public void deliver(Work work) {
    sweep(
        work,
        null,
        sampler ->
            (x, y) -> {
              if (layout.pieces[y][x] >= 0) {
                sampler.deliver(x, y, layout.pieces[y][x], picture);
              }
            });
  }

  private void sweep(
      Work work,
      @Nullable SweepProgress progress,
      Function<TexelSampler, Tiles.TexelAction> actions) {
    Parallel.run(
        site.threads(),
        layout.tiles.count(),
        () -> {
          TexelSampler sampler =
              new TexelSampler(layout, site.newTracer(), work, site.supervisor(), dropped);
          Tiles.TexelAction action = actions.apply(sampler);
          return tile -> {
            long samplesBefore = sampler.samples();
            long raysBefore = sampler.rays();
            layout.tiles.forEach(tile, action);
            count(sampler.samples() - samplesBefore, sampler.rays() - raysBefore);
            goOn(site.supervisor());
            if (progress != null && layout.covered[tile] > 0) {
              progress.advance(layout.covered[tile]);
            }
          };
        });
  }

  private boolean[][] findEdges(double threshold) {
    boolean[][] edges = new boolean[picture.height()][picture.width()];
    Parallel.run(
        site.threads(),
        picture.height(),
        () ->
            y -> {
              for (int x = 0; x < picture.width(); x++) {
                edges[y][x] = layout.pieces[y][x] >= 0 && differs(x, y, threshold);
              }
              goOn(site.supervisor());
            });
    return edges;
  }

  private boolean differs(int x, int y, double threshold) {
    for (int row = Math.max(0, y - 1); row <= Math.min(y + 1, picture.height() - 1); row++) {
      for (int column = Math.max(0, x - 1);
          column <= Math.min(x + 1, picture.width() - 1);
          column++) {
        for (int channel = 0; channel < 3 && layout.pieces[row][column] >= 0; channel++) {
          if (Math.abs(picture.get(x, y, channel) - picture.get(column, row, channel))
              > threshold) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private synchronized void count(long newSamples, long newRays) {
    samples += newSamples;
    rays += newRays;
  }

  /** Copies the picture into the image cache. */
  public BakedTexture keep(Guide guide, Canvas canvas) {
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        canvas.set(
            x,
            y,
            picture.get(x, y, 0),
            picture.get(x, y, 1),
            picture.get(x, y, 2),
            picture.get(x, y, 3));
      }
      goOn(site.supervisor());
    }
    return new BakedTexture(
        canvas, guide, layout.chart.shiftS, layout.chart.shiftT, layout.wrap(0), layout.wrap(1));
  }

  public Layout layout() {
    return layout;
  }

  /** Its alpha is 1 in covered and padded texels, and 0 in the rest. */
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
