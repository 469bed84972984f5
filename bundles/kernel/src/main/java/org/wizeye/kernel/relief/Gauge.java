package org.wizeye.kernel.relief;

import java.util.List;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Displacement;

/**
 * Says how long the edges of one placed object may be. Equal gauges dice alike.
 *
 * @param wishes by part
 * @param viewpoint null if no part goes by pixels
 */
record Gauge(List<Wish> wishes, Matrix4dc toWorld, @Nullable Viewpoint viewpoint) {
  /** An edge shorter than this part of its coordinates has no middle in 32 bits. */
  private static final double FINEST = 0x1p-19;

  boolean displaces(int part) {
    return wishes.get(part).displaces();
  }

  /** Applies the turn, scale and shear of a transform to a vector, in place. */
  static Triple transform(Matrix4dc m, Triple vector) {
    return vector.set(
        m.m00() * vector.x + m.m10() * vector.y + m.m20() * vector.z,
        m.m01() * vector.x + m.m11() * vector.y + m.m21() * vector.z,
        m.m02() * vector.x + m.m12() * vector.y + m.m22() * vector.z);
  }

  /** The side of the cube that a unit cube's volume becomes. */
  double scale() {
    return Math.cbrt(Math.abs(toWorld.determinant3x3()));
  }

  /** The longest edge, in scene units, of a displaced part at a point, which is used up. */
  double limit(int part, Triple objectPoint) {
    Displacement.Dicing dicing = wishes.get(part).dicing().orElseThrow();
    if (viewpoint == null) {
      return dicing.length();
    }
    Triple point = transform(toWorld, objectPoint);
    point.set(point.x + toWorld.m30(), point.y + toWorld.m31(), point.z + toWorld.m32());
    return Math.max(dicing.length(), dicing.pixels() * viewpoint.pixelAt(point));
  }

  /** In scene units. */
  double length(float[] knots, int from, int to, Triple scratch) {
    return transform(toWorld, Floats.between(knots, from, to, scratch)).length();
  }

  /** Whether an edge is longer than some multiple of what its own triangle allows. */
  boolean exceeds(Net net, int edge, double multiple, Triple scratch) {
    int part = net.part(edge / 3);
    if (!displaces(part)) {
      return false;
    }
    int from = net.knot(edge);
    int to = net.knot(Net.next(edge));
    double own = Floats.between(net.knots, from, to, scratch).length();
    double x = scratch.x / 2;
    double y = scratch.y / 2;
    double z = scratch.z / 2;
    double length = transform(toWorld, scratch).length();
    Floats.get(net.knots, from, scratch).set(scratch.x + x, scratch.y + y, scratch.z + z);
    return own > FINEST * scratch.length() && length > multiple * limit(part, scratch);
  }

  /** Dicing makes at least this many triangles, as none is larger than an equilateral one. */
  double leastTriangles(Net net) {
    Triple first = new Triple();
    Triple second = new Triple();
    double sum = 0;
    for (int corner = 0; corner < net.corners.length; corner += 3) {
      Displacement.Dicing dicing = wishes.get(net.part(corner / 3)).dicing().orElse(null);
      if (dicing != null && dicing.pixels() == 0) {
        transform(
            toWorld, Floats.between(net.knots, net.knot(corner), net.knot(corner + 1), first));
        transform(
            toWorld, Floats.between(net.knots, net.knot(corner), net.knot(corner + 2), second));
        sum += first.setCross(first, second).length() / Math.pow(dicing.length(), 2);
      }
    }
    return sum / Math.sqrt(0.75);
  }
}
