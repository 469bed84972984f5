package org.wizeye.api.shading;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Field;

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

  /** Whether the light comes from all sides, as the environment does. */
  boolean ambient();

  /**
   * How many of the light's samples reach the side of P that Nf faces; with a zero Nf, any side.
   * They are traced anew when P, Nf or the shadow switch has changed.
   */
  int samples();

  /** Chooses the sample that the next two methods speak of. */
  void selectSample(int sample);

  /** L: towards the sample. */
  Triple direction();

  /**
   * Cl: the sample's irradiance on a surface that faces it, shadows included, except for the
   * light's own functions.
   */
  Triple irradiance();

  /**
   * Ps: where the sample is; 1e30 away on a distant light. In {@link Light#visibility}, it is the
   * sample in question.
   */
  Triple samplePosition();

  /**
   * Its place on the light as x and y: from 0 to 1 along a line or the sides of an area, s and t on
   * a surface, or the number of a point.
   */
  Triple sampleCoordinates();

  /** Adds the radiance of a white diffuse surface under the light: its irradiance over pi. */
  void addDiffuse(Triple sum);

  /**
   * Adds the radiance of a white highlight: Blinn's, normalised, with the exponent 8 / roughness,
   * unless the light has its own.
   */
  void addSpecular(double roughness, Triple sum);

  /** Changes a tint into the radiance of a highlight of that colour. */
  void specularColour(double roughness, Triple colour);

  /**
   * Changes light by the shadow along one ray, up to the ray limit, as the current light casts it.
   */
  void shadow(Triple from, Triple direction, Triple colour);

  /** The same over all the light's samples, as a point sees them. */
  void processShadow(Triple point, Triple colour);

  /** Changes a colour by what the light sends towards a point, before distance and shadows. */
  void visibility(Triple point, Triple colour);

  boolean hasFunction(String name);

  /** See {@link Light#invoke}. */
  void invoke(String name, Object[] arguments, Triple result);

  /**
   * The light's colour, as its shape has it; white for the emitters and the environment. Read it
   * only; so too the next two.
   */
  Triple colour();

  /** The middle of its shape; zero if it has none. */
  Triple position();

  /** The way that it shines; zero if it has none. */
  Triple axis();

  /** Whether it is infinitely far away. */
  boolean distant();

  List<Field> customParameters();
}
