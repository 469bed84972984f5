package org.wizeye.kernel.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.trace.HitFilter;

/**
 * Hides the backs of single-sided surfaces from a ray. It acts inside the query, since stepping
 * past a back face would also skip a front face that lies on it.
 */
final class BackFaceCulling implements HitFilter {
  private final List<PlacedMesh> meshes;
  private final boolean[] singleSided;
  private final Ray ray;
  private final TrianglePoint point = new TrianglePoint();

  private BackFaceCulling(Stage stage, Ray ray) {
    this.meshes = stage.meshes();
    this.ray = ray;
    singleSided = new boolean[stage.materials().size()];
    for (int surface = 0; surface < singleSided.length; surface++) {
      singleSided[surface] = !stage.materials().get(surface).prepared().doubleSided();
    }
  }

  /** Null if the stage has nothing to hide. */
  static @Nullable HitFilter of(Stage stage, Ray ray) {
    return stage.materials().stream().allMatch(material -> material.prepared().doubleSided())
        ? null
        : new BackFaceCulling(stage, ray);
  }

  @Override
  public boolean accepts(int placement, int triangle) {
    PlacedMesh mesh = meshes.get(placement);
    if (!singleSided[mesh.surface()]) {
      return true;
    }
    point.moveTo(mesh, triangle, 0, 0);
    return point.normal.dot(ray.direction) <= 0;
  }
}
