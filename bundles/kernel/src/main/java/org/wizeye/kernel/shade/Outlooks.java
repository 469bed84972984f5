package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Atmosphere;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.kernel.geometry.Ray;

/** Answers one level's questions about the background and the environment, on the level below. */
final class Outlooks {
  private final TraceLevel context;

  /** An ROP may ask for the very thing that it is computing; the inner question gets black. */
  private boolean askingBackground;

  private boolean askingEnvironment;

  Outlooks(TraceLevel context) {
    this.context = context;
  }

  private Outlooks first() {
    return context.stack.first().surroundings.outlooks;
  }

  /** Makes the level below the end of a ray that meets nothing. */
  TraceLevel look(Triple origin, Triple direction, boolean primary) {
    TraceLevel below = context.nextForShadow();
    below.ray.origin.set(origin);
    below.ray.direction.set(direction);
    below.ray.start(0, context.ray.spread, primary);
    below.ray.far = Float.POSITIVE_INFINITY;
    below.point.view.setScaled(direction, -1);
    below.leaveScene();
    return below;
  }

  /** The same, as wide as this level's ray. */
  private TraceLevel lookAlong(Triple origin, Triple direction) {
    TraceLevel below = look(origin, direction, false);
    below.point.width(context.point.onSurface() ? context.ray.spread : context.point.width());
    return below;
  }

  /** See {@link Atmosphere#background}. */
  void background(boolean fog, Triple colour, Triple transparency) {
    Outlooks first = first();
    if (first.askingBackground) {
      colour.set(0);
      transparency.set(1);
      return;
    }
    first.askingBackground = true;
    Ray camera = context.stack.cameraRay;
    TraceLevel below = look(camera.origin, camera.direction, true);
    below.point.width(camera.spread);
    below.surroundings.escape();
    if (fog) {
      below.ray.primary = false; // The added samples are no part of the background.
      below.surroundings.apply();
    }
    first.askingBackground = false;
    colour.set(below.colour);
    transparency.set(1).addScaled(below.opacity, -1);
  }

  /** See {@link Atmosphere#environment}. */
  void environment(Triple direction, Triple radiance) {
    Outlooks first = first();
    if (first.askingEnvironment) {
      radiance.set(0);
      return;
    }
    first.askingEnvironment = true;
    TraceLevel below = lookAlong(context.position(), direction);
    below.surroundings.environmentLight();
    first.askingEnvironment = false;
    radiance.set(below.colour);
  }

  /** See {@link Atmosphere#environmentMap}. */
  void environmentMap(LayerStack layers, Triple direction, Triple colour) {
    TraceLevel below = lookAlong(direction, direction);
    below.switches.set(context.switches);
    below
        .coordinates()
        .set(
            0.5 + Math.atan2(direction.x, -direction.z) / (2 * Math.PI),
            Math.acos(Math.clamp(direction.y, -1, 1)) / Math.PI,
            below.point.width() / (Math.PI * Math.sqrt(2)));
    layers.colour(below, colour);
  }
}
