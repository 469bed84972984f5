package org.wizeye.kernel.relief;

import org.wizeye.api.Triple;

/**
 * Moves each knot once, however its sites disagree, so that nothing tears. Across a seam it goes by
 * their mean. At a hard edge it goes on to where the moved faces meet, so that a box grows into a
 * box. Where a surface that is not displaced has it too, it stays.
 */
final class Joints {
  /**
   * The steps towards the meeting place. So many reach that of a box's corner, and move a knife's
   * edge, which has none nearby, no more than four times as far as its faces.
   */
  private static final int STEPS = 32;

  private final Net net;
  private final Gauge gauge;
  private final Stars stars;
  private final float[] offsets;
  private final float[] normals;
  private final Triple offset = new Triple();
  private final Triple step = new Triple();
  private final Triple normal = new Triple();
  private final Triple wanted = new Triple();

  private Joints(Net net, Gauge gauge, Stars stars, float[] offsets, float[] normals) {
    this.net = net;
    this.gauge = gauge;
    this.stars = stars;
    this.offsets = offsets;
    this.normals = normals;
  }

  /** The new places of the knots, from the offsets and unit normals of the sites. */
  static float[] move(Net net, Gauge gauge, float[] offsets, float[] normals, Crew crew) {
    Stars stars = new Stars(net.knotCount(), net.sites.count(), site -> net.sites.knots[site]);
    float[] moved = new float[net.knots.length];
    crew.eachWith(
        net.knotCount(),
        () -> {
          Joints joints = new Joints(net, gauge, stars, offsets, normals);
          Triple place = new Triple();
          return knot ->
              Floats.set(moved, knot, Floats.get(net.knots, knot, place).add(joints.offset(knot)));
        });
    Folds.smoothOut(net, gauge, stars, offsets, normals, moved);
    return moved;
  }

  private Triple offset(int knot) {
    int count = stars.size(knot);
    offset.set(0);
    for (int index = 0; index < count; index++) {
      int site = stars.member(knot, index);
      if (!gauge.displaces(net.sites.part(site))) {
        return offset.set(0);
      }
      offset.addScaled(Floats.get(offsets, site, wanted), 1.0 / count);
    }
    for (int round = 0; count > 1 && round < STEPS; round++) {
      step.set(0);
      for (int index = 0; index < count; index++) {
        int site = stars.member(knot, index);
        Floats.get(normals, site, normal);
        step.addScaled(normal, Floats.get(offsets, site, wanted).addScaled(offset, -1).dot(normal));
      }
      offset.addScaled(step, 1.0 / count);
    }
    return offset;
  }
}
