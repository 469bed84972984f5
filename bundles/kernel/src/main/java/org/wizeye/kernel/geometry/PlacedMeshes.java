package org.wizeye.kernel.geometry;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.wizeye.scene.Model;

/**
 * All of a model's meshes in world space. Hits name them by index: that is what the hierarchy
 * gives, and storing a reference for every hit would cost a collector barrier.
 */
public final class PlacedMeshes implements Iterable<PlacedMesh> {
  private final PlacedMesh[] meshes;

  public PlacedMeshes(Model model) {
    meshes =
        model.objects().stream()
            .flatMap(object -> object.parts().stream().map(part -> new PlacedMesh(object, part)))
            .toArray(PlacedMesh[]::new);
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
