package org.wizeye.kernel.particles;

import static org.wizeye.kernel.particles.Vectors.copy;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.wizeye.api.Triple;
import org.wizeye.scene.SceneObject;

/** Finds where a moving ball first touches an object's triangles. */
final class BallSweep {
  /**
   * A ball touches once it is nearer than this much of its radius, and is then lifted clear. So one
   * that slides over a flat mesh does not stumble on the edges.
   */
  private static final double SKIN = 1 - 1e-6;

  private static final double PRECISION = 1e-8;
  private static final int MOST_ROUNDS = 40;

  private final ParticleCache cache;
  private final Contact contact;
  private final Corners corners = new Corners();
  private final Matrix4d earlier = new Matrix4d();
  private final Vector3d from = new Vector3d();
  private final Vector3d way = new Vector3d();
  private final Vector3d least = new Vector3d();
  private final Vector3d greatest = new Vector3d();
  private final Vector3d centre = new Vector3d();
  private final Vector3d nearest = new Vector3d();
  private final Vector3d normal = new Vector3d();

  BallSweep(ParticleCache cache, Contact contact) {
    this.cache = cache;
    this.contact = contact;
  }

  /**
   * Changes the contact's place if this one comes first. The way starts at a share of the body's
   * time, and ends with it. It is followed as the body sees it, so a fast body misses nothing.
   */
  void sweep(Body body, double startShare, Triple start, Triple end, double radius) {
    copy(start, from);
    if (body.moves) {
      earlier
          .set(body.start.toWorld())
          .lerp(body.end.toWorld(), startShare)
          .invertAffine()
          .transformPosition(from);
      body.end.toWorld().transformPosition(from);
    }
    copy(end, way);
    from.min(way, least).sub(radius, radius, radius);
    from.max(way, greatest).add(radius, radius, radius);
    way.sub(from);
    body.toObject.transformAab(least, greatest, least, greatest);
    if (least.isFinite() && greatest.isFinite()) {
      for (SceneObject.Part part : body.end.parts()) {
        cache
            .tree(part.mesh())
            .visit(
                least,
                greatest,
                triangle -> {
                  corners.set(part.mesh(), triangle, body.end.toWorld());
                  approach(body, radius);
                });
      }
    }
  }

  /** The distance to a triangle is convex along a line, so Newton's steps never go too far. */
  private void approach(Body body, double radius) {
    double share = 0;
    for (int round = 0; round < MOST_ROUNDS && share <= 1 && share < contact.share; round++) {
      corners.nearest(from.fma(share, way, centre), nearest);
      double distance = centre.sub(nearest, normal).length();
      double gap = distance - SKIN * radius;
      if (gap <= PRECISION * radius) {
        if (distance <= PRECISION * radius) { // Born on the surface: it belongs in front.
          corners.normal(normal).mul(Math.signum(body.end.toWorld().determinant3x3()));
        }
        touch(body, share, radius - distance);
        return;
      }
      double closing = -way.dot(normal) / distance;
      if (!(closing > 0)) {
        return;
      }
      share += gap / closing;
    }
  }

  private void touch(Body body, double share, double depth) {
    if (normal.lengthSquared() > 0) {
      contact.share = share;
      contact.depth = depth;
      copy(normal, contact.normal).normalize();
      copy(body.velocity(body.toObject.transformPosition(nearest), centre), contact.velocity);
    }
  }
}
