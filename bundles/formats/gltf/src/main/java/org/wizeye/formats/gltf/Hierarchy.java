package org.wizeye.formats.gltf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The trees of nodes. It walks them without recursion, so they may be of any depth. */
final class Hierarchy {
  private static final int NO_PARENT = -1;

  private final Document document;
  private final Json nodes;
  private final int[] parents;

  /** All nodes, parents before children. */
  private final List<Json> descending;

  private final Map<Integer, Matrix4dc> transforms = new HashMap<>();

  Hierarchy(Document document) {
    this.document = document;
    nodes = document.root().get("nodes");
    parents = new int[nodes.size()];
    Arrays.fill(parents, NO_PARENT);
    for (Json node : nodes.items()) {
      for (Json reference : node.get("children").items()) {
        Json child = reference.in(nodes);
        int earlier = parents[child.index()];
        if (earlier != NO_PARENT && earlier != node.index()) {
          throw reference.error(child.place() + " is already a child of nodes[" + earlier + "]");
        }
        parents[child.index()] = node.index();
      }
    }
    descending = beneath(roots());
    for (Json node : descending) {
      int parent = parents[node.index()];
      Matrix4d local = local(node);
      transforms.put(
          node.index(), parent == NO_PARENT ? local : toWorld(nodes.at(parent)).mul(local, local));
    }
    refuseCycles();
  }

  Matrix4dc toWorld(Json node) {
    Matrix4dc transform = Objects.requireNonNull(transforms.get(node.index()));
    if (!transform.isFinite()) {
      throw node.error("its transform is too large");
    }
    return transform;
  }

  Matrix4dc atRest(int node) {
    return Objects.requireNonNull(transforms.get(node));
  }

  /** The world transforms of the nodes that a clip moves, and of all beneath them. */
  Map<Integer, Matrix4dc> moved(Clip clip, double seconds) {
    Map<Integer, Matrix4dc> moved = new HashMap<>();
    for (Json node : descending) {
      int parent = parents[node.index()];
      boolean driven = clip.moves(node.index());
      if (driven || moved.containsKey(parent)) {
        Matrix4d local = driven ? local(node, clip, seconds) : local(node);
        if (parent != NO_PARENT) {
          moved.getOrDefault(parent, atRest(parent)).mul(local, local);
        }
        moved.put(node.index(), local);
      }
    }
    return moved;
  }

  /** A driven node should have no matrix. If it has, that gives the parts which no track gives. */
  private static Matrix4d local(Json node, Clip clip, double seconds) {
    double[] turn = node.get("rotation").numbers(0, 0, 0, 1);
    Vector3d translation = new Vector3d(node.get("translation").numbers(0, 0, 0));
    Quaterniond rotation = new Quaterniond(turn[0], turn[1], turn[2], turn[3]);
    Vector3d scale = new Vector3d(node.get("scale").numbers(1, 1, 1));
    if (node.get("matrix").isPresent()) {
      Matrix4d matrix = local(node);
      matrix.getTranslation(translation);
      matrix.getScale(scale).x *= matrix.determinant3x3() < 0 ? -1 : 1;
      matrix.scale(Math.signum(scale.x), 1, 1).getUnnormalizedRotation(rotation);
    }
    clip.value(node.index(), "translation", seconds).ifPresent(translation::set);
    clip.value(node.index(), "rotation", seconds)
        .ifPresent(parts -> rotation.set(parts[0], parts[1], parts[2], parts[3]));
    clip.value(node.index(), "scale", seconds).ifPresent(scale::set);
    return compose(translation, rotation, scale);
  }

  /** The nodes of the default scene, else of the first, else all; parents before children. */
  List<Json> shown() {
    Json scenes = document.root().get("scenes");
    Json chosen = document.root().get("scene");
    if (scenes.size() == 0) {
      return beneath(roots());
    }
    Json scene = chosen.isPresent() ? chosen.in(scenes) : scenes.at(0);
    return beneath(scene.get("nodes").items().stream().map(index -> index.in(nodes)).toList());
  }

  /** Scales, rotates, then translates. A quaternion of no length does not rotate. */
  static Matrix4d compose(Vector3dc translation, Quaterniond rotation, Vector3dc scale) {
    Quaterniond unit = rotation.lengthSquared() > 0 ? rotation.normalize() : new Quaterniond();
    return new Matrix4d().translationRotateScale(translation, unit, scale);
  }

  private static Matrix4d local(Json node) {
    if (node.get("matrix").isPresent()) {
      Matrix4d matrix = new Matrix4d().set(node.get("matrix").numbers(new double[16]));
      // Rounding in an exporter must not make the transform a projection.
      return matrix.m03(0).m13(0).m23(0).m33(1).determineProperties();
    }
    double[] turn = node.get("rotation").numbers(0, 0, 0, 1);
    return compose(
        new Vector3d(node.get("translation").numbers(0, 0, 0)),
        new Quaterniond(turn[0], turn[1], turn[2], turn[3]),
        new Vector3d(node.get("scale").numbers(1, 1, 1)));
  }

  private List<Json> roots() {
    return nodes.items().stream().filter(node -> parents[node.index()] == NO_PARENT).toList();
  }

  private List<Json> beneath(List<Json> roots) {
    List<Json> order = new ArrayList<>();
    boolean[] seen = new boolean[parents.length];
    Deque<Json> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Json node = waiting.pop();
      if (!seen[node.index()]) {
        seen[node.index()] = true;
        order.add(node);
        for (Json child : node.get("children").items().reversed()) {
          waiting.push(child.in(nodes));
        }
      }
    }
    return order;
  }

  /** A node that no root reaches is in a cycle or hangs from one. */
  private void refuseCycles() {
    for (int start = 0; start < parents.length; start++) {
      if (!transforms.containsKey(start)) {
        Set<Integer> climbed = new HashSet<>();
        int node = start;
        while (climbed.add(node)) {
          node = parents[node];
        }
        throw nodes.at(node).error("it is its own ancestor");
      }
    }
  }
}
