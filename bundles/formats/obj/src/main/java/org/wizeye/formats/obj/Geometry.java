package org.wizeye.formats.obj;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.wizeye.scene.SceneObject;
import org.wizeye.scene.importing.Triangulator;

/** Sorts faces into objects and meshes. */
final class Geometry {
  private final Vertices vertices;
  private final Map<String, Map<Kind, Batch>> batches = new LinkedHashMap<>();
  private final Triangulator triangulator = new Triangulator();
  private final SmoothNormals smooth = new SmoothNormals();
  private final Ints newest = new Ints();
  private @Nullable State lastState;
  private @Nullable Tuples lastNormals;
  private @Nullable Batch lastBatch;

  /**
   * What the statements before a face say about it.
   *
   * @param material empty for none
   * @param smoothing its smoothing group; 0 for none
   */
  record State(String object, String material, int smoothing) {}

  private record Kind(String material, @Nullable Tuples normals) {}

  Geometry(Vertices vertices) {
    this.vertices = vertices;
  }

  void add(Face face, State state) {
    Tuples normals = null;
    if (face.hasNormals()) {
      normals = vertices.normals;
    } else if (state.smoothing() != 0) {
      smooth.add(face, state.smoothing(), vertices.positions);
      normals = smooth.sums;
    }
    Batch batch = batch(state, normals);
    newest.pad(vertices.positions.count, 0);
    int[] triangles =
        triangulator.cut(vertices.positions.values, face.positions.values, face.size());
    for (int i = 0; i < 3 * (face.size() - 2); i++) {
      batch.add(face, triangles[i], newest.values);
    }
  }

  boolean isEmpty() {
    return batches.isEmpty();
  }

  List<SceneObject> objects(Function<String, Integer> surfaceOfMaterial) {
    List<SceneObject> objects = new ArrayList<>();
    batches.forEach((name, kinds) -> {
      List<SceneObject.Part> parts = new ArrayList<>();
      kinds.forEach((kind, batch) ->
          parts.add(new SceneObject.Part(batch.mesh(), surfaceOfMaterial.apply(kind.material()))));
      objects.add(new SceneObject(name, new Matrix4d(), parts));
    });
    return objects;
  }

  private Batch batch(State state, @Nullable Tuples normals) {
    if (lastBatch == null || !state.equals(lastState) || !Objects.equals(normals, lastNormals)) {
      lastState = state;
      lastNormals = normals;
      lastBatch =
          batches
              .computeIfAbsent(state.object(), _ -> new LinkedHashMap<>())
              .computeIfAbsent(
                  new Kind(state.material(), normals), kind -> new Batch(vertices, kind.normals()));
    }
    return lastBatch;
  }
}
