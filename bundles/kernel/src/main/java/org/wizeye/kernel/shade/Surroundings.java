package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Atmosphere;
import org.wizeye.api.shading.Effect;

/** Runs the ROPs for one trace level. */
final class Surroundings implements Atmosphere {
  /** Whether {@link #dimShadow} has anything to do. */
  final boolean dimsShadows;

  private final TraceLevel context;
  private final Forks<Effect> effects;

  Surroundings(TraceLevel context) {
    this.context = context;
    effects = new Forks<>(context.stack.stage.effects(), Effect[]::new, Effect::fork);
    dimsShadows = false;
  }

  /** On the first level: gives the value of a sample, whose camera ray is set up. */
  void estimateSample(Triple colour, Triple opacity) {
    context.estimate(1, colour, opacity);
  }

  /** See {@link Tracer#escape}. */
  void escape() {
    context.colour.set(0);
    context.opacity.set(0);
    for (int index = 0; index < effects.size(); index++) {
      effects.get(index).environment(context);
      context.checkResult(effects, index);
    }
    for (int index = 0; context.ray.primary && index < effects.size(); index++) {
      effects.get(index).background(context);
      context.checkResult(effects, index);
    }
  }

  /** Sets Ci to the light of the environment, for a context that has left the scene. */
  void environmentLight() {
    escape();
  }

  /**
   * On the level of a shadow ray that no surface stopped: multiplies its light by what the volumes
   * let through.
   *
   * @param length of the ray; may be infinite
   * @param source the number of the light, or -1 if the ray is for none
   */
  void dimShadow(float length, int source, Triple light) {}
}
