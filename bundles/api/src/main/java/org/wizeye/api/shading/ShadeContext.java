package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.operator.SceneFacts;

/**
 * The point that is being shaded and the ray that found it. There is one for each thread and trace
 * level, and it is reused: keep neither it nor its triples. All is in world space, and directions
 * have length one. Change only the triples that say so.
 */
@ProviderType
public interface ShadeContext {
  /** P. */
  Triple position();

  /** Ng: the triangle's normal, on its front. */
  Triple geometricNormal();

  /** N: the interpolated normal, on the front. */
  Triple normal();

  /** Nf: the shading normal on the viewer's side. A material may change it, to bump the surface. */
  Triple facingNormal();

  /** I: from the point back along the ray, towards the viewer. An operator may change it. */
  Triple view();

  /** Whether the ray met the back of the triangle. */
  boolean backFace();

  /** The distance from the camera, or from the point that traced the ray. */
  double rayLength();

  /** The ray's width at the point: a length at a hit, and an angle for a ray that met nothing. */
  double rayWidth();

  /** 0 for a camera ray, and one more for each {@link #trace} that led here. */
  int traceLevel();

  /** E: where the camera ray starts. */
  Triple eye();

  /** Cm: the direction of the camera ray. */
  Triple cameraDirection();

  /** Where the sample lies in the picture: x and y in pixels from the top left corner. */
  Triple imagePosition();

  /** The same from -1 to 1, rightwards and upwards. */
  Triple screenPosition();

  /**
   * The texture coordinates s and t as x and y, and the ray's width in their units as z. A mesh
   * that lacks the channel gives zeros.
   */
  Triple textureCoordinates(int channel);

  /**
   * Sets the two axes that, with {@link #normal}, turn a normal map's x, y and z into world space.
   * They come from the mesh's tangents, or else from a channel of its texture coordinates.
   */
  void tangents(int channel, Triple tangent, Triple bitangent);

  /** Sets the colour to the mesh's vertex colour, or to white, and returns its alpha. */
  double vertexColour(Triple colour);

  /** Ci: the result of shading, already multiplied by the opacity. Change it. */
  Triple colour();

  /** Oi. Change it. */
  Triple opacity();

  /** Where to add this point's closures. */
  Closures closures();

  /** The closures added so far. */
  Bsdf bsdf();

  /** The lights, as seen from this point. */
  Lighting lighting();

  /**
   * Sets {@code radiance} to what arrives at a point from a direction, as the rendering method
   * finds it; black beyond the depth limit. A ray from P itself clears the surface on its own.
   *
   * @param weight about how much of the result the caller will use; faint rays are thinned out at
   *     random, without bias
   */
  void trace(Triple from, Triple direction, double weight, Triple radiance);

  /** The numbers for this sample. They depend on pixel, sample, frame and seed alone. */
  Sampler sampler();

  /** Scratch for texture lookups. */
  TextureLookup textureLookup();

  /** Scratch for sampling the closures. */
  BsdfSample bsdfSample();

  /**
   * Moves P, as a volume does between its steps and a displacement does once. Lights and rays then
   * go by the new place. Moving it back to where the ray met the surface undoes that.
   */
  void movePoint(Triple position);

  /**
   * The variables s and t as x and y, and the ray's width in their units as z. They start as
   * channel 0. Change them: a projection does for its layer, and a volume for the layers on it.
   */
  Triple coordinates();

  /** Change them. */
  Switches switches();

  Rays rays();

  Atmosphere atmosphere();

  PixelContext pixel();

  LayerContext layer();

  Bumps bumps();

  SceneFacts scene();

  MaterialContext surface();

  Face face();

  Footprint footprint();

  Spaces spaces();

  /** Whether the point is shaded only for what it lets through of a shadow ray. */
  boolean shadowMode();

  /**
   * The bounces that the pass allows after this ray's first hit. Without any, {@link #trace} gives
   * black.
   */
  int depth();

  /** Sets Nf as it was before any operator changed it. */
  void originalNormal(Triple result);

  /** Sets I as it was before any operator changed it. */
  void originalView(Triple result);

  /**
   * The index of refraction that an operator has given the point, for the others to read; 1 at
   * first.
   */
  double indexOfRefraction();

  void indexOfRefraction(double index);
}
