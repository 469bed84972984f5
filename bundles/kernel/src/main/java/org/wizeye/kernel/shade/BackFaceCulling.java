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

  private BackFaceCulling(PlacedMeshes meshes, boolean[] singleSided, Ray ray) {
    this.meshes = meshes;
    this.singleSided = singleSided;
    this.ray = ray;
    point = new TrianglePoint(meshes);
  }

  /** Which surfaces are single-sided; empty if none is. */
  static boolean[] singleSided(Stage stage) {
    boolean[] found = new boolean[stage.materials().size()];
    boolean any = false;
    for (int surface = 0; surface < found.length; surface++) {
      found[surface] = !stage.materials().get(surface).prepared().doubleSided();
      any |= found[surface];
    }
    return any ? found : new boolean[0];
  }

  /** Null if the stage has nothing to hide. */
  static @Nullable HitFilter of(TraceStack stack, Ray ray) {
    return stack.singleSided.length == 0
        ? null
        : new BackFaceCulling(stack.stage.meshes(), stack.singleSided, ray);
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
