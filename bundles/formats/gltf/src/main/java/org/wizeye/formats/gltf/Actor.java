package org.wizeye.formats.gltf;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/** One of the model's objects, with all that it takes to pose it again. */
final class Actor {
  private final SceneObject rest;
  private final Json node;
  private final @Nullable Matrix4dc offset;
  private final @Nullable Skin skin;
  private final Function<List<Double>, List<Piece>> morph;
  private final List<Piece> restPieces;

  /** The last shape and what it came of, so that a pose which is held keeps its meshes. */
  private List<Double> lastWeights = List.of();

  private List<Piece> lastPieces;
  private List<Matrix4dc> lastJoints = List.of();
  private List<SceneObject.Part> lastParts;

  /** A primitive's mesh before any skin has posed it. */
  record Piece(Json primitive, Mesh mesh, int surface) {}

  /**
   * Takes the object as the model has it.
   *
   * @param offset its place within its node, if it is one of the node's instances
   * @param morph gives its pieces for any weights
   */
  Actor(
      SceneObject rest,
      Json node,
      @Nullable Matrix4dc offset,
      @Nullable Skin skin,
      List<Piece> pieces,
      Function<List<Double>, List<Piece>> morph) {
    this.rest = rest;
    this.node = node;
    this.offset = offset;
    this.skin = skin;
    this.morph = morph;
    restPieces = pieces;
    lastPieces = pieces;
    lastParts = parts(pieces, Piece::mesh);
  }

  static List<SceneObject.Part> parts(List<Piece> pieces, Function<Piece, Mesh> shape) {
    return List.copyOf(
        pieces.stream()
            .map(piece -> new SceneObject.Part(shape.apply(piece), piece.surface()))
            .toList());
  }

  /** Takes the world transforms of the nodes that the clip moves, and a way to find any node's. */
  synchronized SceneObject pose(
      Clip clip, double seconds, Set<Integer> moved, IntFunction<Matrix4dc> toWorld) {
    boolean morphs = clip.morphs(node.index());
    boolean moves =
        skin == null
            ? moved.contains(node.index())
            : skin.nodes().stream().anyMatch(moved::contains);
    if (!morphs && !moves) {
      return rest;
    }
    List<Double> weights =
        clip.value(node.index(), "weights", seconds)
            .map(values -> DoubleStream.of(values).boxed().toList())
            .orElse(List.of());
    List<Matrix4dc> joints = skin == null ? List.of() : skin.joints(toWorld);
    Matrix4dc place = toWorld.apply(node.index());
    if (!weights.equals(lastWeights) || !joints.equals(lastJoints)) {
      if (!weights.equals(lastWeights)) {
        lastPieces = morphs ? morph.apply(weights) : restPieces;
      }
      lastWeights = weights;
      lastJoints = joints;
      lastParts =
          parts(
              lastPieces,
              piece ->
                  skin == null
                      ? piece.mesh()
                      : skin.pose(piece.primitive(), piece.mesh(), joints, place));
    }
    return new SceneObject(
        rest.name(),
        skin != null ? rest.toWorld() : offset == null ? place : place.mul(offset, new Matrix4d()),
        lastParts);
  }
}
