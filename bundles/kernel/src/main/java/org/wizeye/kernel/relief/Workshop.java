package org.wizeye.kernel.relief;

import java.util.Locale;
import java.util.function.Supplier;
import org.wizeye.api.PlacedException;
import org.wizeye.kernel.Supervisor;

/** What one frame's displacement works with, and the count of the triangles that it has left. */
final class Workshop {
  /** In all of a frame's displaced meshes, counting those that instances share once. */
  private static final long MOST_TRIANGLES = 40_000_000;

  /** What a diced triangle takes at the peak, with its share of the hierarchy. */
  private static final long BYTES_A_TRIANGLE = 300;

  final Crew crew;
  final Supervisor supervisor;
  final Supplier<Displacer> displacers;

  private final long most =
      Math.min(MOST_TRIANGLES, Runtime.getRuntime().maxMemory() / BYTES_A_TRIANGLE);
  private long spent;

  /** Takes a maker of displacers, each of which serves the thread that asked for it. */
  Workshop(Crew crew, Supervisor supervisor, Supplier<Displacer> maker) {
    this.crew = crew;
    this.supervisor = supervisor;
    Supplier<Displacer> watched =
        () -> {
          Displacer displacer = maker.get();
          return (mesh, triangle, u, v, width, result) -> {
            displacer.offset(mesh, triangle, u, v, width, result);
            supervisor.beat();
          };
        };
    // Small objects are done on this thread, and there may be thousands.
    Thread home = Thread.currentThread();
    Displacer own = watched.get();
    displacers = () -> Thread.currentThread().equals(home) ? own : watched.get();
  }

  Net dice(Net whole, Instance instance) {
    return supervisor
        .excuse(() -> Dicer.dice(whole, instance.gauge(), most - spent, crew))
        .orElseThrow(() -> tooMany(instance));
  }

  void spend(Net net, Instance instance) {
    spent += net.triangles();
    if (spent > most) {
      throw tooMany(instance);
    }
  }

  private PlacedException tooMany(Instance instance) {
    return new PlacedException(
        String.format(
            Locale.ROOT,
            "displacing %s takes the scene past %,d diced triangles, the most %s; ask for longer"
                + " edges (EdgePixels, EdgeLength), for shared instances, or for bump",
            instance.name(),
            most,
            most < MOST_TRIANGLES ? "that Java's memory holds" : "that a frame may have"),
        null);
  }
}
