package org.wizeye.kernel.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.render.PassOperator;
import org.wizeye.api.render.RunContext;
import org.wizeye.api.render.RunOperator;
import org.wizeye.image.PictureFiles;
import org.wizeye.kernel.FrameFault;
import org.wizeye.kernel.FrameReport;
import org.wizeye.kernel.Job;
import org.wizeye.kernel.Progress;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.bake.Bake;
import org.wizeye.kernel.film.Buckets;
import org.wizeye.kernel.shade.Stage;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Pass;

/** One run of a job's RunOP under one lease. It adds up what the passes cost. */
final class FrameRun {
  final FrameOperators operators;
  final Job job;
  final Progress progress;

  /** Whether it is the first of its session, which alone gets advice. */
  final boolean first;

  private final long frame;
  private final List<Path> files = new ArrayList<>();
  private volatile boolean shading;
  private boolean dark;
  private long rays;
  private long samples;
  private long dropped;
  private long hierarchyBytes;
  private long prepareNanos;
  private long renderNanos;

  FrameRun(
      Lease lease, SessionAssets assets, Job job, long frame, boolean first, Progress progress) {
    this.first = first;
    this.operators =
        new FrameOperators(
            lease, assets, job.defaults(), new Supervisor(job.patience(), lease::blame));
    assets.images().startFrame(job.cacheBytes());
    this.job = job;
    this.frame = frame;
    this.progress = progress;
  }

  FrameReport run() {
    try {
      return operators.supervisor().run(this::runOperator);
    } catch (WizEyeException failure) {
      throw shading ? new FrameFault(failure) : failure;
    }
  }

  private FrameReport runOperator() {
    RunOperator run = operators.find(job.run(), RunOperator.class);
    operators.blaming(
        () -> run.run(new Context(operators.bind(Assignment.of(job.run()), run, (double) frame))));
    List<OperatorVersion> used = operators.used();
    for (String operator : new TreeSet<>(job.defaults().keySet())) {
      // A resumed job may have skipped the pass that uses it.
      if (!job.checkpoints().resume()
          && used.stream().noneMatch(version -> version.name().equals(operator))) {
        operators.assets().warnOnce("values were set for " + operator + ", but nothing uses it");
      }
    }
    return new FrameReport(
        rays,
        samples,
        dropped,
        prepareNanos / 1e9,
        renderNanos / 1e9,
        hierarchyBytes,
        operators.assets().shapes().takeWork(),
        dark,
        used,
        files);
  }

  void prepared(long nanos) {
    prepareNanos += nanos;
  }

  /** From here until {@link #rendered}, a failure is this frame's alone. */
  void startShading() {
    shading = true;
  }

  void rendered(Stage stage, Buckets buckets, long nanos) {
    shading = false;
    rays += buckets.rays();
    samples += buckets.samples();
    dropped += buckets.film().dropped().count();
    hierarchyBytes = stage.hierarchy().bytes();
    renderNanos += nanos;
  }

  void baked(Stage stage, Bake bake, long nanos) {
    shading = false;
    rays += bake.rays();
    samples += bake.samples();
    dropped += bake.dropped().count();
    hierarchyBytes = stage.hierarchy().bytes();
    renderNanos += nanos;
  }

  void leftDark() {
    dark = true;
  }

  void wrote(Path file) {
    files.add(file);
    operators.assets().images().written(file);
  }

  private final class Context extends OperatorSetup implements RunContext {
    Context(Binding binding) {
      super(binding);
    }

    @Override
    public String mainPass() {
      return job.pass().name();
    }

    @Override
    public void renderPass(String name, double frame) {
      Pass pass = job.pass();
      if (!name.equals(pass.name())) {
        throw new WizEyeException(
            "there is no pass " + name + Spelling.advice(name, List.of(pass.name())));
      }
      List<Path> outputs = pass.outputs(Math.round(frame));
      outputs.forEach(PictureFiles::check);
      operators.assets().images().expect(outputs);
      PassOperator operator = operators.find(pass.operator().operator(), PassOperator.class);
      Binding binding = operators.bind(pass.operator(), operator, frame);
      PassFilm film = new PassFilm(FrameRun.this, pass, frame, outputs);
      if (!film.finished()) {
        operators.blaming(
            () -> operator.process(new FramePass(binding, FrameRun.this, pass, outputs, film)));
        film.done();
      }
    }
  }
}
