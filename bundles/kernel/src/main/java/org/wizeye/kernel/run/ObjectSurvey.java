package org.wizeye.kernel.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.scene.Bounds;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;

/** Measures a model's objects when they are first asked about. Safe to share between threads. */
final class ObjectSurvey {
  private final List<SceneObject> objects;
  private final java.util.concurrent.atomic.AtomicReferenceArray<SceneFacts.ObjectFacts> measured;
  private final Map<Mesh, Bounds> boxes = new ConcurrentHashMap<>();
  private volatile @Nullable Map<String, Integer> numbers;

  ObjectSurvey(List<SceneObject> objects) {
    this.objects = objects;
    measured = new java.util.concurrent.atomic.AtomicReferenceArray<>(objects.size());
  }

  /** The first of that name, from 1; or 0. */
  int find(String name) {
    Map<String, Integer> known = numbers;
    if (known == null) {
      known = new HashMap<>();
      for (int index = 0; index < objects.size(); index++) {
        known.putIfAbsent(objects.get(index).name(), index + 1);
      }
      numbers = known;
    }
    return known.getOrDefault(name, 0);
  }

  SceneFacts.ObjectFacts facts(int index) {
    if (measured.get(index) == null) {
      measured.set(index, measure(objects.get(index)));
    }
    return Objects.requireNonNull(measured.get(index));
  }

  private SceneFacts.ObjectFacts measure(SceneObject object) {
    Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d greatest = new Vector3d(Double.NEGATIVE_INFINITY);
    int triangles = 0;
    for (SceneObject.Part part : object.parts()) {
      if (part.mesh().triangles() > 0) {
        Bounds box = boxes.computeIfAbsent(part.mesh(), ObjectSurvey::box);
        least.min(box.least());
        greatest.max(box.greatest());
        triangles += part.mesh().triangles();
      }
    }
    Vector3d scale = object.toWorld().getScale(new Vector3d());
    scale.x *= object.toWorld().determinant3x3() < 0 ? -1 : 1;
    Vector3d turn =
        new Matrix3d(object.toWorld())
            .scale(1 / scale.x, 1 / scale.y, 1 / scale.z)
            .getEulerAnglesZYX(new Vector3d());
    return new SceneFacts.ObjectFacts(
        object.name(),
        triple(object.toWorld().getTranslation(new Vector3d())),
        triple(turn).scale(180 / Math.PI),
        triple(scale),
        triple(least),
        triple(greatest),
        triangles,
        object.parts().stream().map(part -> part.surface() + 1).toList());
  }

  private static Bounds box(Mesh mesh) {
    SceneObject alone = new SceneObject("", new Matrix4d(), List.of(new SceneObject.Part(mesh, 0)));
    return new Model(List.of(alone), List.of(), List.of(), List.of(), Map.of(), List.of()).bounds();
  }

  /** An empty object has no box, and a flattened one no rotation. */
  private static Triple triple(Vector3dc vector) {
    return vector.isFinite() ? new Triple(vector.x(), vector.y(), vector.z()) : new Triple();
  }
}
