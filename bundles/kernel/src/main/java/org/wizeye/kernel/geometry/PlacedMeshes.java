package org.wizeye.kernel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;
import org.wizeye.trace.Instant;

/**
 * All of a model's meshes in world space. Hits name them by index: that is what the hierarchy
 * gives, and storing a reference for every hit would cost a collector barrier.
 */
public final class PlacedMeshes implements Iterable<PlacedMesh> {
  private final PlacedMesh[] meshes;

  /** For each mesh that moves within the shutter. The array is empty if none does. */
  private final @Nullable MeshPath[] paths;

  private final int moments;

  /** Where one thread's copy stands in the shutter. */
  final Instant instant = new Instant();

  /** Counts the changes of that. While it is 0, the meshes are as the frame has them. */
  long version;

  public PlacedMeshes(Model model) {
    this(model.objects());
  }

  public PlacedMeshes(List<SceneObject> objects) {
    List<PlacedMesh> all = new ArrayList<>(objects.size());
    for (int index = 0; index < objects.size(); index++) {
      SceneObject object = objects.get(index);
      for (int part = 0; part < object.parts().size(); part++) {
        all.add(new PlacedMesh(object, index + 1, part));
      }
    }
    meshes = all.toArray(PlacedMesh[]::new);
    paths = new MeshPath[0];
    moments = 0;
  }

  private PlacedMeshes(PlacedMesh[] meshes, @Nullable MeshPath[] paths, int moments) {
    this.meshes = meshes;
    this.paths = paths;
    this.moments = moments;
  }

  /** Takes a path or null for each mesh. */
  public PlacedMeshes moving(@Nullable MeshPath[] paths) {
    for (MeshPath path : paths) {
      if (path != null) {
        return new PlacedMeshes(meshes, paths, path.moments());
      }
    }
    return this;
  }

  /** Whether any mesh moves within the shutter. */
  public boolean blurs() {
    return moments > 0;
  }

  public @Nullable MeshPath path(int index) {
    return blurs() ? paths[index] : null;
  }

  /** A copy whose time one thread may set. */
  public PlacedMeshes forThread() {
    return blurs() ? new PlacedMeshes(meshes, paths, moments) : this;
  }

  /**
   * Sets the time, from 0 to 1, at which a {@link TrianglePoint} finds the meshes of such a copy.
   */
  public void at(double time) {
    if (blurs()) {
      instant.set(time, moments);
      version++;
    }
  }

  public int size() {
    return meshes.length;
  }

  public PlacedMesh get(int index) {
    return meshes[index];
  }

  /** The surfaces that any of them has. */
  public int[] surfaces() {
    BitSet used = new BitSet();
    for (PlacedMesh mesh : meshes) {
      used.set(mesh.surface());
    }
    return used.stream().toArray();
  }

  @Override
  public Iterator<PlacedMesh> iterator() {
    return Arrays.asList(meshes).iterator();
  }
}
