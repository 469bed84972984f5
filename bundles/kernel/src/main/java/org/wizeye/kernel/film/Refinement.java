package org.wizeye.kernel.film;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.wizeye.api.shading.PassStage;
import org.wizeye.kernel.Supervisor;

/** Adaptive sampling's three steps: a pre-pass, a plan, and a second pass over some pixels. */
final class Refinement {
  private final Film film;
  private final PassSettings settings;
  private final Supervisor supervisor;
  private final PixelMarks marks;
  private final List<PixelValue> values;

  /** The same in an order that does not depend on threads. */
  private final List<PixelValue> stored;

  Refinement(Film film, Supervisor supervisor) {
    this.film = film;
    this.supervisor = supervisor;
    settings = film.settings;
    marks = new PixelMarks(settings.width(), settings.height());
    values = settings.valueRules.stream().map(rule -> new PixelValue(settings, rule)).toList();
    stored = values.stream().sorted(Comparator.comparingInt(value -> value.surface)).toList();
  }

  int values() {
    return values.size();
  }

  /** Writes what the steps to come need of a bucket: the plan, or else what the pre-pass left. */
  void write(Bucket bucket, boolean planned, DataOutput out) throws IOException {
    marks.write(bucket, out);
    for (PixelValue value : stored) {
      (planned ? value.cached : value.left).write(bucket, out);
    }
  }

  void read(Bucket bucket, boolean planned, DataInput in) throws IOException {
    marks.read(bucket, in);
    for (PixelValue value : stored) {
      (planned ? value.cached : value.left).read(bucket, in);
    }
  }

  private ValueExchange enter(PixelSampler pixels, PassStage stage) {
    ValueExchange exchange = new ValueExchange(values);
    pixels.state.stage = stage;
    pixels.state.values = exchange;
    return exchange;
  }

  /** One thread's worker. */
  Consumer<Bucket> prePass(PixelSampler pixels) {
    ValueExchange exchange = enter(pixels, PassStage.PRE_PASS);
    Consumer<Bucket> shading =
        bucket ->
            bucket.forEach((x, y) -> {
              if (!pixels.renderRoughly(x, y)) {
                marks.mark(x, y, PixelMarks.EDGE);
              }
              exchange.endPixel(x, y);
            });
    boolean needsGeometry =
        settings.adaptation.angle() >= 0 || values.stream().anyMatch(PixelValue::smooths);
    return needsGeometry
        ? shading.andThen(new GeometryEdges(settings, pixels, marks)::mark)
        : shading;
  }

  /** For all threads, once the pre-pass is whole. */
  Consumer<Bucket> planner() {
    ColourEdges colours =
        settings.adaptation.colour() >= 0
            ? supervisor.excuse(() -> new ColourEdges(film.picture(), settings))
            : null;
    return bucket -> {
      if (colours != null) {
        colours.mark(bucket, marks);
      }
      for (PixelValue value : values) {
        value.plan(bucket, marks);
        supervisor.beat();
      }
      supervisor.beat();
      PixelSampler.heedCancel();
    };
  }

  /** About how much the second pass has to do in a bucket, in samples; never 0. */
  long cost(Bucket bucket) {
    long[] samples = {1};
    bucket.forEach((x, y) -> {
      if (marks.has(x, y, PixelMarks.EDGE)) {
        samples[0] += settings.samples;
      } else if (marks.has(x, y, PixelMarks.SMOOTHED)) {
        samples[0] += settings.preSamples();
      }
    });
    supervisor.beat();
    return samples[0];
  }

  /** One thread's worker. An edge starts afresh, and so gets the bits of a plain render. */
  Consumer<Bucket> secondPass(PixelSampler pixels) {
    enter(pixels, PassStage.REFINE);
    return bucket ->
        bucket.forEach((x, y) -> {
          if (marks.has(x, y, PixelMarks.EDGE)) {
            pixels.renderFully(x, y);
          } else if (marks.has(x, y, PixelMarks.SMOOTHED)) {
            pixels.renderRoughly(x, y);
          }
        });
  }
}
