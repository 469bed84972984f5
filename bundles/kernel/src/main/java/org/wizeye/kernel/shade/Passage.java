package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.trace.HitFilter;
import org.wizeye.trace.RayQuery;

/**
 * Finds what a ray meets after it has passed through a triangle. That may be another mesh at the
 * very same distance, such as the wall under a decal. The same mesh is not met there again, or a
 * shared edge would count twice.
 */
final class Passage implements HitFilter {
  private final TrianglePoint passed;
  private @Nullable HitFilter filter;
  private boolean laterMeshesOnly;

  Passage(TrianglePoint passed) {
    this.passed = passed;
  }

  /** Like {@link RayQuery#nearest}, from the distance at which the triangle was passed. */
  boolean nearest(RayQuery query, float distance, float limit, @Nullable HitFilter filter) {
    this.filter = filter;
    laterMeshesOnly = false;
    float before = Math.nextDown(distance);
    if (!query.nearest(before, limit, this)) {
      return false;
    }
    if (query.distance() > distance || query.placement() > passed.meshIndex()) {
      return true;
    }
    // Meshes at one distance are met in their order, so this one has had its turn.
    laterMeshesOnly = true;
    return query.nearest(before, Math.nextUp(distance), this)
        || query.nearest(distance, limit, filter);
  }

  @Override
  public boolean accepts(int placement, int triangle) {
    boolean fresh =
        laterMeshesOnly
            ? placement > passed.meshIndex()
            : placement != passed.meshIndex() || triangle != passed.triangle();
    return fresh && (filter == null || filter.accepts(placement, triangle));
  }
}
