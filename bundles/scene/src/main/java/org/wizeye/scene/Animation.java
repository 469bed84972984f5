package org.wizeye.scene;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** How a model moves. Safe to share between threads. */
@ConsumerType
public interface Animation {
  /** When the last movement ends, in seconds. */
  double end();

  /**
   * The model's objects in their order, and its cameras and lamps. What never moves is the very
   * object that the model has, and a mesh that does not deform is the very mesh.
   */
  Pose at(double seconds);

  /** The names of the model's clips, such as a walk and a run. */
  default List<String> clips() {
    return List.of();
  }

  /** One of the {@link #clips} alone. */
  default Optional<Animation> clip(String name) {
    return Optional.empty();
  }
}
