package org.wizeye.kernel.shade;

import java.util.Arrays;
import org.joml.Matrix3d;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Projection;

/** The arithmetic of one projection. All its methods work in place. */
final class Projector {
  final Projection.Kind kind;
  final int channel;
  final boolean inWorld;

  /** Whether s and t stay as they are. */
  final boolean keepsCoordinates;

  private final Projection.Axis axis;
  private final Triple position;

  /** The reciprocal of the size. */
  private final Triple density;

  /** The texture's axes in the space that it is placed in. */
  private final Triple[] axes = new Triple[3];

  private final double cosine;
  private final double sine;

  Projector(Projection projection) {
    kind = projection.kind();
    channel = projection.channel();
    axis = projection.axis();
    inWorld = projection.anchor() == Projection.Anchor.WORLD;
    Value.Vector at = projection.position();
    Value.Vector size = projection.size();
    Value.Vector turn = projection.rotation();
    position = new Triple(at.x(), at.y(), at.z());
    density = new Triple(1 / size.x(), 1 / size.y(), 1 / size.z());
    Matrix3d rotation =
        new Matrix3d()
            .rotationZYX(
                Math.toRadians(turn.z()), Math.toRadians(turn.y()), Math.toRadians(turn.x()));
    Arrays.setAll(
        axes,
        index ->
            new Triple(rotation.get(index, 0), rotation.get(index, 1), rotation.get(index, 2)));
    cosine = Math.cos(Math.toRadians(turn.z()));
    sine = Math.sin(Math.toRadians(turn.z()));
    keepsCoordinates =
        kind == Projection.Kind.UV
            && channel == 0
            && at.x() == 0
            && at.y() == 0
            && turn.z() == 0
            && size.x() == 1
            && size.y() == 1;
  }

  Triple placePoint(Triple point) {
    return placeVector(point.addScaled(position, -1));
  }

  Triple placeVector(Triple vector) {
    return turn(vector).multiply(density);
  }

  Triple turn(Triple vector) {
    return vector.set(axes[0].dot(vector), axes[1].dot(vector), axes[2].dot(vector));
  }

  /** Places s, t and their width, for UV. */
  void placeCoordinates(Triple coordinates) {
    double width = coordinates.z * Math.sqrt(Math.abs(density.x * density.y));
    placeChange(coordinates.addScaled(position, -1)).z = width;
  }

  /** Places a change of s and t. As t runs down, the texture turns anticlockwise in an image. */
  Triple placeChange(Triple change) {
    return change.set(
        (cosine * change.x - sine * change.y) * density.x,
        (sine * change.x + cosine * change.y) * density.y,
        0);
  }

  /**
   * Sets s and t from a point in texture space, and turns its derivatives into theirs. Those are
   * analytic, so they do not notice a seam.
   *
   * @param facing picks the face of a cube
   */
  void project(Triple point, Triple facing, Triple dx, Triple dy) {
    Projection.Axis from = axis;
    double side = 1;
    if (kind == Projection.Kind.CUBIC) {
      // The margins keep rounding from speckling a face that lies just between two.
      double x = Math.abs(facing.x);
      double y = Math.abs(facing.y) * (1 + 2e-5);
      double z = Math.abs(facing.z) * (1 + 1e-5);
      from = y >= x && y >= z ? Projection.Axis.Y : z >= x ? Projection.Axis.Z : Projection.Axis.X;
      side = view(from, 1, facing).z < 0 ? -1 : 1;
    }
    view(from, side, point);
    view(from, side, dx);
    view(from, side, dy);
    if (kind == Projection.Kind.PLANAR || kind == Projection.Kind.CUBIC) {
      point.set(0.5 + point.x, 0.5 - point.y, 0);
      dx.set(dx.x, -dx.y, 0);
      dy.set(dy.x, -dy.y, 0);
      return;
    }
    double radius = Math.max(Math.sqrt(point.x * point.x + point.y * point.y), 1e-30);
    wrapChange(point, radius, dx);
    wrapChange(point, radius, dy);
    point.set(
        0.5 + Math.atan2(point.x, -point.y) / (2 * Math.PI),
        kind == Projection.Kind.SPHERICAL ? Math.atan2(radius, point.z) / Math.PI : 0.5 - point.z,
        0);
  }

  private void wrapChange(Triple point, double radius, Triple change) {
    double around = (point.x * change.y - point.y * change.x) / (2 * Math.PI * radius * radius);
    double down = -change.z;
    if (kind == Projection.Kind.SPHERICAL) {
      double outwards = (point.x * change.x + point.y * change.y) / radius;
      down =
          (point.z * outwards - radius * change.z)
              / (Math.PI * (radius * radius + point.z * point.z));
    }
    // Near the axis a sample goes once round at most.
    change.set(Math.clamp(around, -1, 1), down, 0);
  }

  /** Gives right, up and nearer, for a viewer on one side of an axis who looks back along it. */
  private static Triple view(Projection.Axis axis, double side, Triple vector) {
    return switch (axis) {
      case X -> vector.set(-side * vector.z, vector.y, side * vector.x);
      case Y -> vector.set(vector.x, -side * vector.z, side * vector.y);
      case Z -> vector.set(side * vector.x, vector.y, side * vector.z);
    };
  }
}
