package org.wizeye.kernel.relief;

import java.util.Arrays;
import java.util.List;
import org.wizeye.scene.Mesh;

/** Some meshes of one object, as its parts, with their triangles numbered through as faces. */
final class Patchwork {
  private final List<Mesh> meshes;
  private final int[] firstFaces;
  private final int[] partOfFace;

  Patchwork(List<Mesh> meshes) {
    this.meshes = List.copyOf(meshes);
    firstFaces = new int[meshes.size() + 1];
    for (int part = 0; part < meshes.size(); part++) {
      firstFaces[part + 1] = firstFaces[part] + meshes.get(part).triangles();
    }
    partOfFace = new int[firstFaces[meshes.size()]];
    for (int part = 0; part < meshes.size(); part++) {
      Arrays.fill(partOfFace, firstFaces[part], firstFaces[part + 1], part);
    }
  }

  List<Mesh> meshes() {
    return meshes;
  }

  int faces() {
    return partOfFace.length;
  }

  int part(int face) {
    return partOfFace[face];
  }

  /** The face's number within its mesh. */
  int triangle(int face) {
    return face - firstFaces[partOfFace[face]];
  }

  /** The vertex of its mesh at corner 0, 1 or 2 of a face. */
  int vertex(int face, int corner) {
    return meshes.get(partOfFace[face]).indices()[3 * triangle(face) + corner];
  }
}
