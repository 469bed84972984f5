package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/**
 * A MOP, prepared for one surface and frame. It offers sections, which compute a colour, or
 * closures, or both. Each rendering method takes what suits it, and falls back on the other.
 */
@ConsumerType
public interface Material {
  /** The material for one thread and trace level. One that keeps no state returns itself. */
  default Material fork() {
    return this;
  }

  default boolean has(Section section) {
    return false;
  }

  /** Runs a section. Before the first, Ci is 0 and Oi is 1. */
  default void run(Section section, ShadeContext context) {}

  /** Whether {@link #scatter} describes the surface. */
  default boolean scatters() {
    return false;
  }

  /** Adds the point's closures to the context's. */
  default void scatter(ShadeContext context) {}

  /** Whether {@link #filterShadow} describes the surface's shadow. */
  default boolean filtersShadows() {
    return false;
  }

  /**
   * Multiplies Ci, the light that a shadow ray from a point carries, by what the surface passes.
   */
  default void filterShadow(ShadeContext context, Triple from) {}

  /** If not, the surface stops shadow rays without being shaded. */
  default boolean transparent() {
    return false;
  }

  /** Whether to search the surface for emission, so as to sample it as a light. */
  default boolean emissive() {
    return true;
  }

  /** If not, the camera sees through the backs of its triangles. */
  default boolean doubleSided() {
    return true;
  }

  /** How it changes its surface's shape. Asked of the prepared material, not of its forks. */
  default Relief relief() {
    return Relief.NONE;
  }

  /**
   * Calls a function of its own by name, for MOP.Func.
   *
   * @param first whether nothing else of the material has run at this point
   * @param arguments as a built-in gets them for {@code ...}; it may change them
   * @param result to be set; a number goes into all three components
   */
  default void invoke(
      String function, ShadeContext context, boolean first, Object[] arguments, Triple result) {
    throw new WizEyeException("the material has no function " + function);
  }
}
