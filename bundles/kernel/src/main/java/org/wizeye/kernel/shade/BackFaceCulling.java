package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.trace.HitFilter;

/**
 * Hides the backs of single-sided surfaces from a ray. It acts inside the query, since stepping
 * past a back face would also skip a front face that lies on it.
 */
final class BackFaceCulling implements HitFilter {
  private final PlacedMeshes meshes;
  private final boolean[] singleSided;
  private final Ray ray;
  private final TrianglePoint point;

  private BackFaceCulling(Stage stage, Ray ray) {
    this.meshes = stage.meshes();
    this.ray = ray;
    point = new TrianglePoint(meshes);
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
    if (!singleSided[meshes.get(placement).surface()]) {
      return true;
    }
    point.moveTo(placement, triangle, 0, 0);
    return point.normal.dot(ray.direction) <= 0;
  }
}
