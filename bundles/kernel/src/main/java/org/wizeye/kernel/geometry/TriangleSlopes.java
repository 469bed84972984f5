package org.wizeye.kernel.geometry;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;

/** How the attributes of a triangle change along a step in its plane. Reused. */
public final class TriangleSlopes {
  private final Triple scratch = new Triple();
  private final Triple weights = new Triple();

  /** The change in the weights of the second and third corners, as x and y. */
  private Triple weights(TrianglePoint place, Triple step) {
    double twice = scratch.setCross(place.edge1, place.edge2).dot(place.normal);
    return twice == 0
        ? weights.set(0)
        : weights.set(
            scratch.setCross(step, place.edge2).dot(place.normal) / twice,
            scratch.setCross(place.edge1, step).dot(place.normal) / twice,
            0);
  }

  /**
   * Sets the change of an attribute's first two or three components. Without the attribute it is
   * zero. The result may be the step.
   */
  public Triple change(
      TrianglePoint place, float @Nullable [] values, int stride, Triple step, Triple result) {
    if (values == null) {
      return result.set(0);
    }
    Triple by = weights(place, step);
    return result.set(
        change(place, values, stride, 0, by),
        change(place, values, stride, 1, by),
        stride > 2 ? change(place, values, stride, 2, by) : 0);
  }

  private static double change(
      TrianglePoint place, float[] values, int stride, int component, Triple by) {
    double first = values[stride * place.vertex0 + component];
    return by.x * (values[stride * place.vertex1 + component] - first)
        + by.y * (values[stride * place.vertex2 + component] - first);
  }

  /** Sets the interpolated normal on the front, and its change. */
  public void normal(TrianglePoint place, Triple step, Triple normal, Triple turn) {
    PlacedMesh placed = place.mesh();
    float[] normals = placed.mesh().normals();
    double length =
        normals == null
            ? 0
            : placed.covectorToWorld(place.interpolate(normals, 3, normal)).length();
    if (!(length > 0)) {
      normal.set(place.normal);
      turn.set(0);
      return;
    }
    double factor = (normal.dot(place.normal) < 0 ? -1 : 1) / length;
    normal.scale(factor);
    placed.covectorToWorld(change(place, normals, 3, step, turn)).scale(factor);
    turn.addScaled(normal, -turn.dot(normal));
  }
}
