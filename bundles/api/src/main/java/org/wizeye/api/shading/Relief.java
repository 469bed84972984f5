package org.wizeye.api.shading;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** How a material changes the shape of its surface. */
@ConsumerType
public interface Relief {
  /** Leaves the mesh as it is. */
  Relief NONE = new Relief() {};

  /**
   * Faces whose normals differ by less than this many degrees are shaded as one smooth surface. At
   * 0 the surface is flat, and without an angle it keeps the mesh's own normals.
   */
  default OptionalDouble smoothingAngle() {
    return OptionalDouble.empty();
  }

  default Optional<Displacement> displacement() {
    return Optional.empty();
  }
}
