package org.wizeye.kernel.geometry;

import org.wizeye.api.Triple;

/** A place on a triangle in world space, rebuilt in double precision from the mesh. Reused. */
public final class TrianglePoint {
  /**
   * How far a ray must start from the triangle, as a part of the magnitude of its coordinates and
   * edges. It follows the bound that {@code RayQuery} states.
   */
  private static final double CLEARANCE = 0x1p-22;

  public final Triple position = new Triple();

  /** The unit normal on the front. */
  public final Triple normal = new Triple();

  /** The first corner, and the edges from there to the other two. */
  final Triple corner = new Triple();

  final Triple edge1 = new Triple();
  final Triple edge2 = new Triple();
  int vertex0;
  int vertex1;
  int vertex2;

  /** The weights of the second and third corner. */
  double u;

  double v;
  private double area;
  private double clearance;

  public void moveTo(PlacedMesh mesh, int triangle, double u, double v) {
    this.u = u;
    this.v = v;
    vertex0 = mesh.vertex(triangle, 0);
    vertex1 = mesh.vertex(triangle, 1);
    vertex2 = mesh.vertex(triangle, 2);
    double first = mesh.position(vertex0, corner);
    double second = mesh.position(vertex1, edge1);
    double third = mesh.position(vertex2, edge2);
    double largest = first > second ? first : second;
    edge1.setDifference(edge1, corner);
    edge2.setDifference(edge2, corner);
    double size = PlacedMesh.magnitude(edge1) + PlacedMesh.magnitude(edge2);
    clearance = CLEARANCE * ((largest > third ? largest : third) + 2 * size);
    position.set(corner).addScaled(edge1, u).addScaled(edge2, v);
    double length = normal.setCross(edge1, edge2).length();
    area = 0.5 * length;
    if (length > 0) {
      normal.scale(mesh.handedness() / length);
    } else {
      normal.set(0, 1, 0); // A sliver that only rounding gave an area.
    }
  }

  public double area() {
    return area;
  }

  /** The distance along the normal at which a ray is sure to be clear of the triangle. */
  public double clearance() {
    return clearance;
  }

  /** One component of a vertex attribute that has {@code stride} components, interpolated. */
  double interpolate(float[] values, int stride, int component) {
    return (1 - u - v) * values[stride * vertex0 + component]
        + u * values[stride * vertex1 + component]
        + v * values[stride * vertex2 + component];
  }

  /** The first three components, likewise. */
  Triple interpolate(float[] values, int stride, Triple result) {
    return result.set(
        interpolate(values, stride, 0),
        interpolate(values, stride, 1),
        interpolate(values, stride, 2));
  }
}
