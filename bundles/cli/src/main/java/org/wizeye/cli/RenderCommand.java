package org.wizeye.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;
import org.wizeye.kernel.Job;
import org.wizeye.kernel.Session;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Model;
import org.wizeye.scene.Pass;
import org.wizeye.updates.Updates;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wizeye render}. */
@Command(
    name = "render",
    description = "Renders a model.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example: wizeye render model.glb -o picture.png --size 1920x1080"})
final class RenderCommand implements Runnable {
  private static final Pattern FRAMES = Pattern.compile("(-?\\d{1,9})(?:-(-?\\d{1,9}))?");

  private final Services services;

  @Spec CommandLine.Model.@Nullable CommandSpec specification;

  @Parameters(paramLabel = "SCENE", description = "A .glb, .gltf or .obj file.")
  Path scene = Path.of("");

  @Mixin RenderOptions options = new RenderOptions();

  @Option(names = "--frames", paramLabel = "A-B", description = "The frames; 1 without it.")
  String frames = "1";

  @Option(names = "--stats", paramLabel = "FILE", description = "Writes rays and times as JSON.")
  @Nullable Path statisticsFile;

  @Option(
      names = "--watch",
      description = "Renders again after every save of an operator that --use names.")
  boolean watch;

  RenderCommand(Services services) {
    this.services = services;
  }

  private record FrameRange(long first, long last) {}

  @Override
  public void run() {
    options.checkpoints.watching = watch;
    FrameRange range = asUsage(this::frameRange);
    Model model;
    Job job;
    double loadSeconds;
    List<String> named;
    try (Lease lease = services.catalogue().lease()) {
      JobPlan plan = asUsage(() -> new JobPlan(options, lease, services.home()));
      if (statisticsFile != null) {
        WholeFile.check(statisticsFile);
      }
      long start = System.nanoTime();
      model = services.renderer().load(scene);
      loadSeconds = (System.nanoTime() - start) / 1e9;
      job = asUsage(() -> plan.job(model));
      named = plan.operators();
    }
    model.warnings().forEach(services.terminal()::warn);
    Path project = Objects.requireNonNull(scene.toAbsolutePath().getParent());
    try (Updates.Watch _ = services.updates().follow(services.terminal());
        Session session = services.renderer().open(model, project, services.terminal())) {
      Sequence sequence =
          new Sequence(session, job, range.first(), range.last(), services.terminal());
      Runnable render = () -> render(sequence, new Statistics(model, loadSeconds, job.threads()));
      if (watch) {
        new WatchLoop(services).run(named, render);
      } else {
        render.run();
      }
    }
  }

  private void render(Sequence sequence, Statistics statistics) {
    long failed = sequence.render(statistics::add);
    if (statisticsFile != null) {
      WholeFile.write(statisticsFile, statistics.json().getBytes(StandardCharsets.UTF_8));
    }
    if (failed > 0) {
      throw new WizEyeException(failed + (failed == 1 ? " frame" : " frames") + " failed");
    }
  }

  private FrameRange frameRange() {
    if (watch && options.pinned) {
      throw new WizEyeException(
          "--watch follows the operators and --pin holds them still; choose one");
    }
    Matcher parts = FRAMES.matcher(frames);
    if (!parts.matches()) {
      throw new WizEyeException("--frames takes A-B, such as 1-100, not " + frames);
    }
    long first = Long.parseLong(parts.group(1));
    long last = parts.group(2) == null ? first : Long.parseLong(parts.group(2));
    if (last < first) {
      throw new WizEyeException("--frames " + frames + " ends before it starts");
    }
    for (Path output : options.outputs) {
      if (last > first && !Pass.numbered(output)) {
        throw new WizEyeException(
            "each frame would overwrite " + output + "; put #### in its name for the number");
      }
    }
    return new FrameRange(first, last);
  }

  /** Reports a failure of this step as wrong usage. */
  private <T> T asUsage(Supplier<T> step) {
    try {
      return step.get();
    } catch (WizEyeException wrong) {
      throw new ParameterException(
          Objects.requireNonNull(specification).commandLine(), wrong.getMessage(), wrong);
    }
  }
}
