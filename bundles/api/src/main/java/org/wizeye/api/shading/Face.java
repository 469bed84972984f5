package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * The triangle that a point lies on. Off all surfaces, the numbers are 0 or -1 and the triples
 * zero.
 */
@ProviderType
public interface Face {
  /** Whether the ray met a surface. */
  boolean exists();

  /** ObjId: from 1. */
  int object();

  /** SurfId: from 1. */
  int surface();

  /** The place of that surface among its object's, from 0. */
  int part();

  /** Its number in its mesh, from 0, as the file had it before any displacement. */
  int number();

  /** Sets the weights of that triangle's three corners. */
  void weights(Triple result);

  /** Sets how P changes with a channel's s and with its t. */
  void axes(int channel, Triple alongS, Triple alongT);

  /**
   * 1 if a channel's image reads rightly from the front, -1 if it is mirrored, and 0 if it has no
   * area here.
   */
  int handedness(int channel);
}
