package org.wizeye.api.particles;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The particles of the pass that is being rendered. Safe to share between threads. */
@ProviderType
public interface SceneParticles {
  /** The first array of the POP with this label or name; fails with the nearest name. */
  ParticleArray named(String name);

  /** The array of the particle that has this ObjId; null for any other object. */
  @Nullable ParticleArray arrayOf(int object);

  /** That particle's number in its array; -1 for any other object. */
  int particleOf(int object);
}
