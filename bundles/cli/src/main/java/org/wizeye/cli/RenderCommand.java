package org.wizeye.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;
import org.wizeye.kernel.FrameReport;
import org.wizeye.kernel.Job;
import org.wizeye.kernel.Session;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Model;
import org.wizeye.scene.Pass;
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

  RenderCommand(Services services) {
    this.services = services;
  }

  private record FrameRange(long first, long last) {}

  @Override
  public void run() {
    FrameRange range = asUsage(this::frameRange);
    Model model;
    Job job;
    double loadSeconds;
    try (Lease lease = services.catalogue().lease()) {
      JobPlan plan = asUsage(() -> new JobPlan(options, lease));
      if (statisticsFile != null) {
        WholeFile.check(statisticsFile);
      }
      long start = System.nanoTime();
      model = services.renderer().load(scene);
      loadSeconds = (System.nanoTime() - start) / 1e9;
      job = plan.job(model);
    }
    model.warnings().forEach(services.terminal()::warn);
    Session session = services.renderer().open(model, services.terminal());
    Statistics statistics = new Statistics(model, loadSeconds, job.threads());
    for (long frame = range.first(); frame <= range.last(); frame++) {
      String label = range.first() == range.last() ? "rendering" : "frame " + frame;
      FrameReport report = session.render(job, frame, ProgressBar.on(services.terminal(), label));
      statistics.add(report);
      announce(report);
      if (report.dark() && frame == range.first()) {
        services
            .terminal()
            .tell(
                "note: the model's own lights leave much of it black; --env studio lights it from all around");
      }
    }
    if (statisticsFile != null) {
      WholeFile.write(statisticsFile, statistics.json().getBytes(StandardCharsets.UTF_8));
    }
  }

  private void announce(FrameReport report) {
    String files = report.files().stream().map(Path::toString).collect(Collectors.joining(", "));
    services
        .terminal()
        .tell(
            String.format(
                Locale.ROOT,
                "wrote %s (%.1f s)",
                files.isEmpty() ? "nothing" : files,
                report.prepareSeconds() + report.renderSeconds()));
  }

  private FrameRange frameRange() {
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
