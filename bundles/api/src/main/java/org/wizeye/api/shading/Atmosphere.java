package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** What the ROPs do to the ray of one context. */
@ProviderType
public interface Atmosphere {
  /** Stands for no light. */
  int NO_LIGHT = -1;

  /**
   * In {@link Effect#samples}: adds a sample, which is composited with the surfaces by its depth.
   *
   * @param colour already multiplied by the opacity; with opacity 0 it is light that hides nothing
   * @param depth from the camera, along the ray
   */
  void addSample(Triple colour, Triple opacity, double depth);

  /**
   * Lays a volume over Ci and Oi. An effect that changes them only so runs once for each stretch,
   * and not twice.
   *
   * @param light that the stretch sends back along the ray
   * @param transmittance the part that it lets through of what lies behind
   */
  void addVolume(Triple light, Triple transmittance);

  /** Whether the path has bounced off a diffuse surface, so that it only gathers light for that. */
  boolean diffuseRay();

  /**
   * The number of the light that sends nothing to this point or to those that its rays meet, or
   * {@link #NO_LIGHT}. On a shadow ray, it starts as the ray's own.
   */
  int skippedLight();

  /** Sets that light, until the volume returns or else until the point is done. */
  void skipLight(int light);

  /**
   * Sets the colour and the transparency of what the camera would see here if the scene were empty.
   *
   * @param fog whether the volumes lie over it
   */
  void background(boolean fog, Triple colour, Triple transparency);

  /** Sets the radiance of the environment that lies in a direction, without volumes. */
  void environment(Triple direction, Triple radiance);

  /**
   * Lays layers over a colour as an environment map: P is the direction, I its opposite, and s and
   * t its longitude and latitude, with -Z in the middle.
   */
  void environmentMap(LayerStack layers, Triple direction, Triple colour);

  /** Multiplies light by what the volumes let through of a shadow ray between two points. */
  void dimBetween(Triple from, Triple to, Triple light);

  /** Whether {@link #apply} and {@link #cross} have anything to do. */
  boolean active();

  /**
   * For rendering methods that compute Ci and Oi, at a hit or after an escape: lays over them the
   * volumes and samples of the stretch that the last intersect covered.
   */
  void apply();

  /**
   * For rendering methods that do not know Ci yet: measures that stretch instead. What arrives is
   * {@code light + transmittance * Ci}.
   *
   * @param diffuse see {@link #diffuseRay}
   * @return false if a volume has made a hole in the stretch's end, which the ray must pass through
   */
  boolean cross(boolean diffuse, Triple light, Triple transmittance);

  /**
   * For rendering methods: dims the emitter or environment that the ray has met as a shadow ray to
   * it would be dimmed, from the ray's origin on.
   */
  void dimFound(Triple light);
}
