package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * The lights as a material's sections see them: each LOP, then the emitting surfaces as one, then
 * the environment as one. Inside a Light section, or between {@link #enter} and {@link #leave}, one
 * of them is the current light; elsewhere, asking about it is an error.
 */
@ProviderType
public interface Lighting {
  int count();

  /** Makes a light current. Calls nest. */
  void enter(int light);

  /** Makes the light before it current again. */
  void leave();

  /** The current light's number, from 0. */
  int current();

  String name();

  /** Whether traced rays see the light, so that a reflection already shows its highlight. */
  boolean seenByRays();

  /** Whether the light is the environment. */
  boolean ambient();

  /** How many of the light's samples reach the viewer's side of the point. Traced once a point. */
  int samples();

  /** Chooses the sample that the next two methods speak of. */
  void selectSample(int sample);

  /** L: towards the sample. */
  Triple direction();

  /** Cl: the sample's irradiance on a surface that faces it, shadows included. */
  Triple irradiance();

  /** Adds the radiance of a white diffuse surface under the light: its irradiance over pi. */
  void addDiffuse(Triple sum);
}
