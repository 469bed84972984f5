package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Footprint;
import org.wizeye.kernel.geometry.Differential;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.SurfacePoint;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.kernel.geometry.TriangleSlopes;

/** Works out the differentials of one level's ray, by following it again from the camera. */
final class RayFootprint implements Footprint {
  private final TraceLevel context;
  private final TrianglePoint turning;
  private final TriangleSlopes slopes = new TriangleSlopes();

  /** Rightwards and downwards: the ray as it arrives, and the steps of P. */
  private final Differential[] rays = {new Differential(), new Differential()};

  private final Triple[] steps = {new Triple(), new Triple()};
  private final Triple normal = new Triple();
  private final Triple turn = new Triple();
  private final Triple scratch = new Triple();

  /** The context's point that they belong to. */
  private long known = -1;

  RayFootprint(TraceLevel context) {
    this.context = context;
    turning = new TrianglePoint(context.stack.stage.meshes());
  }

  private RayFootprint solve() {
    if (known != context.points) {
      known = context.points;
      solve(0);
      solve(1);
    }
    return this;
  }

  private void solve(int axis) {
    Differential change = rays[axis];
    SurfacePoint point = context.point;
    if (!context.alongRay) {
      double width = point.width() / sampleShare();
      change.setCone(
          point.sideNormal,
          axis == 0,
          point.onSurface() ? width : 0,
          point.onSurface() ? 0 : width);
      steps[axis].set(change.origin);
      return;
    }
    follow(axis, change);
    if (point.onSurface()) {
      change.advance(context.reach);
    }
    steps[axis].set(change.origin);
    if (point.onSurface()) {
      Differential.land(steps[axis], context.ray.direction, point.place.normal);
    }
  }

  /** Sets the differential where the ray's last stretch starts. */
  private void follow(int axis, Differential change) {
    Ray ray = context.ray;
    RayTurns turns = context.turns;
    boolean straight = ray.turns == 0;
    Triple first = straight ? ray.direction : turns.get(0).incoming;
    TraceLevel above = context.above;
    if (ray.traced && above != null) {
      above.footprint().sendOn(axis, first, change);
    } else if (straight ? ray.primary : turns.primary) {
      context.stack.stage.outlook().lens().differentiate(first, axis == 0, change);
    } else {
      change.setCone(
          first,
          axis == 0,
          (straight ? ray.width : turns.width) / sampleShare(),
          (straight ? ray.spread : turns.spread) / sampleShare());
    }
    for (int index = 0; index < ray.turns; index++) {
      RayTurns.Turn at = turns.get(index);
      turning.moveTo(at.mesh, at.triangle, at.u, at.v);
      change.advance(at.distance);
      Differential.land(change.origin, at.incoming, turning.normal);
      slopes.normal(turning, change.origin, normal, turn);
      if (at.ratio == 0) {
        change.reflect(at.incoming, normal, turn);
      } else {
        change.refract(
            at.incoming,
            index + 1 < ray.turns ? turns.get(index + 1).incoming : ray.direction,
            normal,
            turn,
            at.ratio);
      }
    }
  }

  /**
   * Sets the differential of a ray that an operator traces from this point. Its direction tells
   * whether it was mirrored or bent.
   */
  private void sendOn(int axis, Triple outgoing, Differential change) {
    solve();
    Triple incoming = context.ray.direction;
    change.origin.set(steps[axis]);
    change.direction.set(rays[axis].direction);
    slopes.normal(context.point.place, steps[axis], normal, turn);
    if (incoming.dot(normal) * outgoing.dot(normal) < 0) {
      change.reflect(incoming, normal, turn);
      return;
    }
    double sine = scratch.setCross(incoming, normal).length();
    double ratio =
        sine > 1e-6
            ? scratch.setCross(outgoing, normal).length() / sine
            : context.backFace() ? context.indexOfRefraction() : 1 / context.indexOfRefraction();
    change.refract(incoming, outgoing, normal, turn, Math.clamp(ratio, 0.25, 4));
  }

  @Override
  public void position(Triple dx, Triple dy) {
    dx.set(solve().steps[0]);
    dy.set(steps[1]);
  }

  @Override
  public void normal(Triple dx, Triple dy) {
    dx.set(normalChange(0));
    dy.set(normalChange(1));
  }

  private Triple normalChange(int axis) {
    if (!context.point.onSurface()) {
      return turn.set(0);
    }
    slopes.normal(context.point.place, solve().steps[axis], normal, turn);
    return turn;
  }

  private void attribute(float @Nullable [] values, int stride, Triple dx, Triple dy) {
    slopes.change(context.point.place, values, stride, solve().steps[0], dx);
    slopes.change(context.point.place, values, stride, steps[1], dy);
  }

  @Override
  public void coordinates(int channel, Triple dx, Triple dy) {
    attribute(context.point.channel(channel), 2, dx, dy);
  }

  @Override
  public void vertexColour(Triple dx, Triple dy) {
    attribute(context.point.onSurface() ? context.point.mesh().mesh().colours() : null, 4, dx, dy);
  }

  @Override
  public double curvature() {
    return Math.hypot(normalChange(0).length(), normalChange(1).length()) / Math.sqrt(2);
  }

  @Override
  public double coneAngle() {
    return Math.sqrt(solve().rays[0].direction.length() * rays[1].direction.length());
  }

  @Override
  public double coneDiameter() {
    Triple axis = context.alongRay ? context.ray.direction : context.point.sideNormal;
    solve();
    return Math.sqrt(
        scratch.setCross(rays[0].origin, axis).length()
            * scratch.setCross(rays[1].origin, axis).length());
  }

  @Override
  public double sampleShare() {
    Ray camera = context.stack.cameraRay;
    return camera.width + camera.spread > 0
        ? context.stack.stage.outlook().lens().pixelsOf(camera)
        : 1;
  }
}
