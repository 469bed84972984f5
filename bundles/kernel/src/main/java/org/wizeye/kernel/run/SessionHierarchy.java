package org.wizeye.kernel.run;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.kernel.geometry.MeshPath;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.scene.Mesh;
import org.wizeye.trace.Geometry;
import org.wizeye.trace.Hierarchy;
import org.wizeye.trace.Placement;
import org.wizeye.trace.Sweep;

/**
 * Keeps the hierarchy from frame to frame. What stands where the model has it is built once; of the
 * rest, each mesh's tree is kept and only the tree over them is built again.
 */
final class SessionHierarchy {
  /** All that the hierarchy knows of a mesh that stands still. */
  private record Fixed(int index, Mesh mesh, Matrix4dc toWorld, boolean opaque) {}

  private Map<Mesh, Geometry> geometries = new HashMap<>();
  private List<Fixed> fixed = List.of();
  private @Nullable Hierarchy still;
  private @Nullable Hierarchy whole;
  private List<Boolean> opacity = List.of();
  private long work;

  /** Lets go of what moves. Call it whenever the meshes change. */
  void outdate() {
    whole = null;
  }

  /**
   * Which meshes move must follow from the frame alone, since instances round differently.
   *
   * @param opaque by surface
   */
  Hierarchy of(
      PlacedMeshes meshes, Predicate<PlacedMesh> moves, List<Boolean> opaque, int threads) {
    if (whole != null && opaque.equals(opacity) && !meshes.blurs()) {
      return whole;
    }
    whole = null;
    Map<Mesh, Geometry> kept = new HashMap<>();
    List<Fixed> standing = new ArrayList<>();
    IntStream.Builder moving = IntStream.builder();
    List<Sweep> sweeps = new ArrayList<>();
    for (int index = 0; index < meshes.size(); index++) {
      PlacedMesh placed = meshes.get(index);
      Geometry geometry = kept.computeIfAbsent(placed.mesh(), this::geometry);
      MeshPath path = meshes.path(index);
      if (path != null) {
        sweeps.add(
            new Sweep(
                index, geometry, path.rows(), path.positions(), opaque.get(placed.surface())));
      } else if (moves.test(placed)) {
        moving.add(index);
      } else {
        standing.add(
            new Fixed(
                index,
                placed.mesh(),
                placed.sceneObject().toWorld(),
                opaque.get(placed.surface())));
      }
    }
    geometries = kept;
    List<Placement> placements = placements(meshes, opaque);
    if (still == null || !standing.equals(fixed)) {
      still = null;
      fixed = standing;
      still =
          Hierarchy.build(placements, standing.stream().mapToInt(Fixed::index).toArray(), threads);
      work += still.work();
    }
    Hierarchy built = still;
    if (standing.size() + sweeps.size() < meshes.size()) {
      built = built.withMoving(placements, moving.build().toArray(), threads);
      work += built.work();
    }
    if (meshes.blurs()) {
      built = built.withSweeps(sweeps, threads);
      work += built.work();
    } else {
      opacity = opaque;
      whole = built;
    }
    return built;
  }

  private Geometry geometry(Mesh mesh) {
    Geometry known = geometries.get(mesh);
    return known != null ? known : new Geometry(mesh.positions(), mesh.indices());
  }

  /** Each is made when it is asked for, since a million would fill much of the heap. */
  private List<Placement> placements(PlacedMeshes meshes, List<Boolean> opaque) {
    return new AbstractList<>() {
      @Override
      public Placement get(int index) {
        PlacedMesh placed = meshes.get(index);
        return new Placement(geometry(placed.mesh()), placed.rows(), opaque.get(placed.surface()));
      }

      @Override
      public int size() {
        return meshes.size();
      }
    };
  }

  /** The triangles and instances that were sorted into trees since this was last asked. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
