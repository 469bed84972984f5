package org.wizeye.api.shading;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ROP, prepared for one frame. A policy's effects run in order, and a later one lies over an
 * earlier. An effect may change P, Nf, s and t, for its layers and for the lights; the kernel puts
 * them back.
 */
@ConsumerType
public interface Effect {
  /** The methods that are called only for an effect that says it {@link Effect#has} them. */
  enum Part {
    FOREGROUND,
    SAMPLES,
    VOLUME_INSIDE,
    VOLUME_OUTSIDE,
    VOLUME_SHADOW
  }

  /** The effect for one thread and trace level. One that keeps no state returns itself. */
  default Effect fork() {
    return this;
  }

  default boolean has(Part part) {
    return false;
  }

  /**
   * Frgr: sets Ci and Oi, which start at 0, for a sample in front of everything. A ray that it
   * traces is a camera ray.
   *
   * @return whether the renderer should go on to what lies behind
   */
  default boolean foreground(ShadeContext context) {
    return true;
  }

  /** Sample: calls {@link Atmosphere#addSample}. A ray that it traces is a camera ray. */
  default void samples(ShadeContext context) {}

  /** Bkgr: what the camera sees behind everything, over the environments. It lights nothing. */
  default void background(ShadeContext context) {}

  /**
   * VolumeOut of an environment: the radiance on any ray that leaves the scene, which it lights. Ci
   * and Oi start at 0 for the first effect.
   */
  default void environment(ShadeContext context) {}

  /**
   * The side of the square table by which the kernel aims rays at the environment's bright parts; 0
   * for an effect without an environment.
   */
  default int environmentDetail() {
    return 0;
  }

  /** Lights that belong to the effect, as a sun does to its sky. They join the scene's lamps. */
  default List<Light> lights() {
    return List.of();
  }

  /**
   * VolumeIns: lays a stretch of a ray over the Ci and Oi at its end. The stretch runs from the
   * context's eye to its position. Where Ci is not known yet, this is tried on white and on black,
   * so the result should be {@code a + b * Ci}; see {@link Atmosphere#addVolume}.
   */
  default void volumeInside(ShadeContext context) {}

  /** VolumeOut of a volume: the same for a stretch that starts at the eye and never ends. */
  default void volumeOutside(ShadeContext context) {}

  /** VolumeShadow: multiplies Ci by what a shadow ray's stretch lets through; it may be endless. */
  default void volumeShadow(ShadeContext context) {}
}
