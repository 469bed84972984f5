package org.wizeye.kernel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;

/**
 * All of a model's meshes in world space. Hits name them by index: that is what the hierarchy
 * gives, and storing a reference for every hit would cost a collector barrier.
 */
public final class PlacedMeshes implements Iterable<PlacedMesh> {
  private final PlacedMesh[] meshes;

  public PlacedMeshes(Model model) {
    List<PlacedMesh> all = new ArrayList<>();
    for (int index = 0; index < model.objects().size(); index++) {
      SceneObject object = model.objects().get(index);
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
    return Stream.of(meshes).mapToInt(PlacedMesh::surface).distinct().toArray();
  }

  @Override
  public Iterator<PlacedMesh> iterator() {
    return Arrays.asList(meshes).iterator();
  }
}
