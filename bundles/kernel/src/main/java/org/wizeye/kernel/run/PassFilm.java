package org.wizeye.kernel.run;

import java.nio.file.Path;
import java.util.List;
import org.wizeye.kernel.film.Buckets;
import org.wizeye.kernel.film.Film;
import org.wizeye.kernel.film.Lens;
import org.wizeye.kernel.film.PassSettings;
import org.wizeye.kernel.shade.Integration;
import org.wizeye.kernel.shade.Stage;
import org.wizeye.scene.Pass;

/** Fills and keeps the film of one pass and frame. */
final class PassFilm {
  private final FrameRun run;

  PassFilm(FrameRun run, Pass pass, double frame, List<Path> outputs) {
    this.run = run;
  }

  /** Whether a resumed job need not carry the pass out for this frame. */
  boolean finished() {
    return false;
  }

  Film render(Stage stage, Integration integration, PassSettings settings) {
    Lens lens = run.operators.outlook().lens();
    Buckets buckets =
        new Buckets(settings, run.progress, run.operators.supervisor(), run.job.threads());
    long start = System.nanoTime();
    run.startShading();
    run.operators.blaming(() -> buckets.render(stage, integration, lens));
    run.rendered(stage, buckets, System.nanoTime() - start);
    return buckets.film();
  }

  /** The PassOP has ended, and its files are written. */
  void done() {}
}
