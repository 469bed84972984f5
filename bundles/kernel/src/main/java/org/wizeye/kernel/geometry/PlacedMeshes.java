package org.wizeye.kernel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;

/**
 * All of a model's meshes in world space. Hits name them by index: that is what the hierarchy
 * gives, and storing a reference for every hit would cost a collector barrier.
 */
public final class PlacedMeshes implements Iterable<PlacedMesh> {
  private final PlacedMesh[] meshes;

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
