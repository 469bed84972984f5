package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.kernel.geometry.MeshPath;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/** Gathers where the frame's meshes are at each of the shutter's moments, one pose at a time. */
final class MeshPaths {
  private final PlacedMeshes meshes;
  private final List<SceneObject> frame;
  private final int moments;

  /** Made for a mesh when it first differs from the frame's. */
  private final @Nullable MeshPath[] paths;

  /** Takes the frame's meshes after relief, and its objects before. */
  MeshPaths(PlacedMeshes meshes, List<SceneObject> frame, int moments) {
    this.meshes = meshes;
    this.frame = frame;
    this.moments = moments;
    paths = new MeshPath[meshes.size()];
  }

  /** Objects and parts are matched by their order. One that has no match stays as in the frame. */
  void add(int moment, List<SceneObject> objects) {
    for (int index = 0; index < paths.length; index++) {
      PlacedMesh placed = meshes.get(index);
      int number = placed.objectNumber() - 1;
      if (number < objects.size() && !objects.get(number).equals(frame.get(number))) {
        add(moment, index, frame.get(number), objects.get(number));
      }
    }
  }

  private void add(int moment, int index, SceneObject now, SceneObject then) {
    PlacedMesh placed = meshes.get(index);
    Mesh source = now.parts().get(placed.partNumber()).mesh();
    Mesh other =
        then.parts().size() == now.parts().size()
            ? then.parts().get(placed.partNumber()).mesh()
            : source;
    boolean deforms =
        other.positions().length == source.positions().length
            && placed.mesh().undiced().triangles()
                == (placed.mesh().equals(source) ? source.undiced() : source).triangles()
            && !Arrays.equals(other.positions(), source.positions());
    if (!deforms && then.toWorld().equals(now.toWorld())) {
      return;
    }
    MeshPath path = paths[index];
    if (path == null) {
      double[] rows = new double[12 * moments];
      for (int each = 0; each < moments; each++) {
        write(now.toWorld(), rows, each);
      }
      path = new MeshPath(rows, List.of(), List.of());
    }
    write(then.toWorld(), path.rows(), moment);
    paths[index] = deforms ? deformed(path, moment, placed.mesh(), source, other) : path;
  }

  private static void write(Matrix4dc toWorld, double[] rows, int moment) {
    for (int entry = 0; entry < 12; entry++) {
      rows[12 * moment + entry] = toWorld.get(entry % 4, entry / 4);
    }
  }

  private MeshPath deformed(MeshPath path, int moment, Mesh shaped, Mesh source, Mesh other) {
    boolean own = shaped.equals(source);
    float[] normals = shaped.normals();
    float[] otherNormals = other.normals();
    return new MeshPath(
        path.rows(),
        replaced(
            path.positions(),
            shaped.positions(),
            moment,
            own ? other.positions() : carried(shaped, source, other)),
        own && normals != null && otherNormals != null
            ? replaced(path.normals(), normals, moment, otherNormals)
            : path.normals());
  }

  private List<float[]> replaced(List<float[]> sofar, float[] atFrame, int moment, float[] values) {
    List<float[]> all =
        new ArrayList<>(sofar.isEmpty() ? Collections.nCopies(moments, atFrame) : sofar);
    all.set(moment, values);
    return all;
  }

  /**
   * Moves each vertex of a smoothed or displaced mesh as the place on the source beneath it moves.
   */
  private static float[] carried(Mesh shaped, Mesh source, Mesh other) {
    float[] moved = shaped.positions().clone();
    Triple weights = new Triple();
    for (int corner = 0; corner < shaped.indices().length; corner++) {
      int face = 3 * shaped.face(corner / 3);
      shaped.faceWeights(corner / 3, corner % 3 == 1 ? 1 : 0, corner % 3 == 2 ? 1 : 0, weights);
      for (int axis = 0; axis < 3; axis++) {
        int at = 3 * shaped.indices()[corner] + axis;
        moved[at] =
            (float)
                (shaped.positions()[at]
                    + weights.x * shift(source, other, face, axis)
                    + weights.y * shift(source, other, face + 1, axis)
                    + weights.z * shift(source, other, face + 2, axis));
      }
    }
    return moved;
  }

  private static double shift(Mesh source, Mesh other, int corner, int axis) {
    int at = 3 * source.indices()[corner] + axis;
    return (double) other.positions()[at] - source.positions()[at];
  }

  PlacedMeshes meshes() {
    return meshes.moving(paths);
  }
}
