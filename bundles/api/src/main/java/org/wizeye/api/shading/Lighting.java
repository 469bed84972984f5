package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * The lights as a material's sections see them: each LOP, then the emitting surfaces as one, then
 * the environment as one. One light is current at a time.
 */
@ProviderType
public interface Lighting {
  int NONE = -1;

  int count();

  /** The current light's number, or {@link #NONE}. */
  int current();

  void select(int light);

  /** The current light's name. */
  String name();

  /**
   * Whether traced rays see the current light, so that a reflection already shows its highlight.
   */
  boolean seenByRays();

  /** Whether the current light is the environment. */
  boolean ambient();

  /** The current light's samples on the viewer's side, shadows included. Traced once per point. */
  int samples();

  /** L: towards one sample. */
  Triple direction(int sample);

  /** Cl: the irradiance from one sample on a surface that faces it. */
  Triple irradiance(int sample);
}
