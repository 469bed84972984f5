package org.wizeye.api.particles;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * The straight way that a particle is about to go. Of all the hits that it is told of, the first
 * counts. A bounce is the share of the speed along the normal that comes back, and a friction is
 * Coulomb's coefficient.
 */
@ProviderType
public interface Flight {
  /** Read it only, like {@link #to}. */
  Triple from();

  Triple to();

  /** An item's size, or half the shortest side of an object particle's box. */
  double radius();

  /**
   * Tells of something that stands still. It is ignored unless the way leads into it, or starts
   * inside it.
   *
   * @param share of the way, from 0 to 1
   * @param depth how far along the normal the particle must be lifted there to be clear
   */
  void hit(double share, Triple normal, double depth, double bounce, double friction);

  /** Sweeps a ball along the way against both sides of an object's triangles, as that moves. */
  void hitObject(int object, double radius, double bounce, double friction);
}
