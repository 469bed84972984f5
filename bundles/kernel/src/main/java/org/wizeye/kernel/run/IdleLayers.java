package org.wizeye.kernel.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.wizeye.scene.AssignedLayer;

/** Finds the stacks of a frame that no operator has made any use of. */
final class IdleLayers {
  private record Watched(String operator, BoundField field, List<AssignedLayer> stack) {}

  private final Queue<Watched> watched = new ConcurrentLinkedQueue<>();

  void watch(String operator, BoundField field, List<AssignedLayer> stack) {
    watched.add(new Watched(operator, field, stack));
  }

  /** Call it after rendering, since an operator may ask for its layers while it shades. */
  void warn(SessionAssets assets) {
    for (Watched one : watched) {
      if (one.field().hasIdleLayers() && !imported(one, assets)) {
        assets.warnOnce(
            one.operator() + " makes no use of the layers on " + one.field().declaration().name());
      }
    }
  }

  /** A model may well have a map that it turns off, such as a bump of no height. */
  private static boolean imported(Watched one, SessionAssets assets) {
    String parameter = one.field().declaration().name();
    return assets.model().surfaces().stream()
        .anyMatch(surface -> one.stack().equals(surface.material().layers().get(parameter)));
  }
}
