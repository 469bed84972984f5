package org.wizeye.scene;

import java.util.List;
import java.util.Map;
import org.joml.Matrix4dc;

/**
 * Where everything is at one moment.
 *
 * @param cameras the transform of each, by name; so too the lamps
 */
public record Pose(
    List<SceneObject> objects, Map<String, Matrix4dc> cameras, Map<String, Matrix4dc> lamps) {
  public Pose {
    objects = List.copyOf(objects);
    cameras = Map.copyOf(cameras);
    lamps = Map.copyOf(lamps);
  }
}
