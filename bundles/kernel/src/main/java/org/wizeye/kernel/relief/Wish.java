package org.wizeye.kernel.relief;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Displacement;
import org.wizeye.api.shading.Relief;
import org.wizeye.scene.Mesh;

/**
 * What a material asks of its surface's mesh.
 *
 * @param angle in degrees; see {@link Relief#smoothingAngle}
 * @param dicing present if the vertices move
 */
public record Wish(OptionalDouble angle, Optional<Displacement.Dicing> dicing, boolean shared) {
  /** Rounding bends a plane by less than this many degrees. */
  private static final double COPLANAR = 0.05;

  public static Wish of(Relief relief) {
    OptionalDouble angle = relief.smoothingAngle();
    if (angle.isPresent() && !(angle.getAsDouble() >= 0)) {
      throw new WizEyeException(
          "the smoothing angle must be at least 0, not " + angle.getAsDouble());
    }
    Optional<Displacement> moving =
        relief.displacement().filter(one -> one.mode() != Displacement.Mode.BUMP);
    return new Wish(
        angle, moving.map(Displacement::dicing), moving.map(Displacement::shared).orElse(false));
  }

  boolean changesMesh() {
    return angle.isPresent() || displaces();
  }

  boolean displaces() {
    return dicing.isPresent();
  }

  boolean flat() {
    return angle.isPresent() && angle.getAsDouble() == 0;
  }

  /**
   * The angle by which a mesh is smoothed before any dicing. Displacement needs normals, so a flat
   * surface gets those of its facets.
   */
  OptionalDouble angleFor(Mesh mesh) {
    return displaces() && (flat() || (angle.isEmpty() && mesh.normals() == null))
        ? OptionalDouble.of(COPLANAR)
        : angle;
  }

  /** An edge is smooth if the cosine between its faces' normals is above this. */
  static double leastCosine(double degrees) {
    // An edge that has the very angle is sharp, whichever way it was rounded.
    return degrees >= 180 ? -2 : Math.cos(Math.toRadians(degrees * (1 - 1e-5)));
  }
}
