package org.wizeye.formats.gltf;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.scene.Mesh;

/** A skin, which poses meshes into world space. */
final class Skin {
  private final Json skin;
  private final Accessors accessors;
  private final List<Integer> nodes = new ArrayList<>();
  private final float @Nullable [] binds;

  /** Four joints and their weights for each vertex. */
  private record Influences(FloatBuffer joints, FloatBuffer weights) {}

  Skin(Document document, Json skin, Accessors accessors) {
    this.skin = skin;
    this.accessors = accessors;
    Json inverses = skin.get("inverseBindMatrices");
    binds = inverses.isPresent() ? accessors.floats(inverses, "MAT4") : null;
    int count = skin.get("joints").size();
    if (binds != null && binds.length / 16 < count) {
      throw inverses.error("there are " + binds.length / 16 + " for " + count + " joints");
    }
    for (Json joint : skin.get("joints").items()) {
      nodes.add(document.follow(joint, "nodes").index());
    }
  }

  /** The joints' nodes. */
  List<Integer> nodes() {
    return nodes;
  }

  /**
   * For each joint, the transform from the mesh's space to the world's, given those of the nodes.
   */
  List<Matrix4dc> joints(IntFunction<Matrix4dc> toWorld) {
    List<Matrix4dc> joints = new ArrayList<>();
    for (int node : nodes) {
      Matrix4d matrix = new Matrix4d(toWorld.apply(node));
      if (binds != null) {
        matrix.mul(new Matrix4d().set(binds, 16 * joints.size()));
      }
      joints.add(matrix);
    }
    return joints;
  }

  /**
   * Poses a primitive's mesh.
   *
   * @param unbound the transform of vertices that no joint holds
   */
  Mesh pose(Json primitive, Mesh mesh, List<Matrix4dc> joints, Matrix4dc unbound) {
    List<Influences> sets = influences(primitive.get("attributes"), mesh.positions().length / 3);
    Matrix4d blend = new Matrix4d();
    Matrix4d average = new Matrix4d();
    return Deformation.apply(
        skin,
        mesh,
        vertex -> {
          blend.zero();
          double total = 0;
          for (Influences set : sets) {
            for (int at = 4 * vertex; at < 4 * vertex + 4; at++) {
              double weight = set.weights().get(at);
              if (weight > 0) {
                blend.fma4x3(joint(primitive, joints, (int) set.joints().get(at)), weight);
                total += weight;
              }
            }
          }
          // Quantised weights seldom add up to exactly one.
          return total > 0 ? average.zero().fma4x3(blend, 1 / total).m33(1) : unbound;
        });
  }

  private List<Influences> influences(Json attributes, int vertices) {
    List<Influences> sets = new ArrayList<>();
    while (attributes.get("JOINTS_" + sets.size()).isPresent()) {
      sets.add(
          new Influences(
              FloatBuffer.wrap(
                  accessors.floats(attributes.get("JOINTS_" + sets.size()), vertices, "VEC4")),
              FloatBuffer.wrap(
                  accessors.floats(attributes.get("WEIGHTS_" + sets.size()), vertices, "VEC4"))));
    }
    return sets;
  }

  private Matrix4dc joint(Json primitive, List<Matrix4dc> joints, int index) {
    if (index < 0 || index >= joints.size()) {
      throw primitive.error(
          "it uses joint " + index + ", but " + skin.place() + " has only " + joints.size());
    }
    return joints.get(index);
  }
}
