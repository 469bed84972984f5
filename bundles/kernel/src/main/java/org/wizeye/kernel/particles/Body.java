package org.wizeye.kernel.particles;

import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.scene.Bounds;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;

/** An object over one span of time, in which its transform changes evenly. */
final class Body {
  final SceneObject start;
  final SceneObject end;
  final double seconds;
  final boolean moves;

  /** From the world to its own space, at the end. Not finite if it is flattened. */
  final Matrix4dc toObject;

  private double radius = -1;
  private @Nullable SurfaceSampler sampler;

  Body(SceneObject start, SceneObject end, double seconds) {
    this.start = start.shown();
    this.end = end.shown();
    this.seconds = seconds;
    moves = !start.toWorld().equals(end.toWorld(), 0);
    toObject = end.toWorld().invertAffine(new Matrix4d());
  }

  /** Half the shortest side of its box, as it is scaled. */
  double radius() {
    if (radius < 0) {
      Matrix4d scaling = new Matrix4d().scaling(start.toWorld().getScale(new Vector3d()));
      Bounds box =
          new Model(
                  List.of(start.withTransform(scaling)),
                  List.of(),
                  List.of(),
                  List.of(),
                  Map.of(),
                  List.of())
              .bounds();
      Vector3d sides = box.greatest().sub(box.least(), new Vector3d());
      radius = sides.get(sides.minComponent()) / 2;
    }
    return radius;
  }

  /** Sets the velocity of a point of its own space. */
  Vector3d velocity(Vector3dc local, Vector3d result) {
    end.toWorld().transformPosition(local, result);
    double x = result.x;
    double y = result.y;
    double z = result.z;
    return start.toWorld().transformPosition(local, result).sub(x, y, z).div(-seconds);
  }

  /** Of its shape at the start. */
  SurfaceSampler sampler() {
    if (sampler == null) {
      sampler = new SurfaceSampler(start);
    }
    return sampler;
  }
}
