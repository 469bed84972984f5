package org.wizeye.scene;

import java.util.OptionalDouble;
import org.joml.Matrix4dc;

/**
 * A camera at its transform's origin that looks along -Z with +Y up. Scale is ignored.
 *
 * @param near with {@code far}, the range that the author gave it. Operators may read it; it clips
 *     nothing
 */
public record Camera(
    String name, Matrix4dc toWorld, Projection projection, double near, double far) {
  public Camera(String name, Matrix4dc toWorld, Projection projection) {
    this(name, toWorld, projection, 0, Double.POSITIVE_INFINITY);
  }

  /** How the camera sees. The picture's height is fixed by it; the width follows the pixels. */
  public sealed interface Projection {
    /** The width over the height that the author had in mind, if known. */
    OptionalDouble aspect();
  }

  /** A pinhole, with its whole vertical angle in radians. */
  public record Perspective(double fieldOfView, OptionalDouble aspect) implements Projection {}

  /** Parallel rays, with half the picture's height in scene units. */
  public record Orthographic(double halfHeight, OptionalDouble aspect) implements Projection {}
}
