package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An ROP, prepared for one frame. A policy's effects run in order on the same Ci and Oi, which
 * start at 0: first every environment and then, for a camera ray, every background.
 */
@ConsumerType
public interface Effect {
  /** The effect for one thread and trace level. One that keeps no state returns itself. */
  default Effect fork() {
    return this;
  }

  /** Bkgr: what the camera sees behind everything. It lights nothing. */
  default void background(ShadeContext context) {}

  /** VolumeOut: the radiance on any ray that leaves the scene. It lights the scene. */
  default void environment(ShadeContext context) {}

  /**
   * The side of the square table by which the kernel aims rays at the environment's bright parts; 0
   * for an effect without an environment.
   */
  default int environmentDetail() {
    return 0;
  }
}
