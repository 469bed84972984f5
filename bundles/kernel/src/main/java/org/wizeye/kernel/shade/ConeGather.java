package org.wizeye.kernel.shade;

import java.util.Objects;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Gather;
import org.wizeye.api.shading.RayHit;
import org.wizeye.kernel.geometry.Differential;

/** A gather whose rays lie on a Fibonacci spiral, turned and shifted at random. Reused. */
final class ConeGather implements Gather {
  private static final int MOST_RAYS = 1 << 20;
  private static final double GOLDEN = 0.6180339887498949;

  boolean open;

  private final TraceLevel context;
  private final TracedRays sender;
  private final SentRay found;
  final Triple from = new Triple();
  private final Triple axis = new Triple();
  private final Triple across = new Triple();
  private final Triple along = new Triple();
  private final Triple shift = new Triple();
  private final Triple direction = new Triple();
  private final Triple colour = new Triple();
  private double leastCosine;
  private boolean cosine;
  private int rays;
  private boolean selected;
  private boolean tested;
  private boolean shaded;

  ConeGather(TraceLevel context, TracedRays sender) {
    this.context = context;
    this.sender = sender;
    found = new SentRay(context.stack.stage.meshes());
  }

  void start(Triple from, Triple axis, double angle, int rays, boolean cosine) {
    if (rays < 0 || rays > MOST_RAYS) {
      throw new WizEyeException("a gather has from 0 to " + MOST_RAYS + " rays, not " + rays);
    }
    if (!(angle >= 0 && angle <= Math.PI + 1e-4)) {
      throw new WizEyeException("a gather's angle is from 0 to PI, in radians, not " + angle);
    }
    if (!(this.axis.set(axis).normalize().dot(this.axis) > 0.5)) {
      throw new WizEyeException("a gather's axis has no direction");
    }
    this.from.set(from);
    this.rays = rays;
    this.cosine = cosine;
    leastCosine = Math.max(Math.cos(angle), cosine ? 0 : -1);
    Differential.perpendicular(this.axis, true, across);
    Differential.perpendicular(this.axis, false, along);
    context.sampler().nextPair(shift);
    selected = false;
    open = true;
  }

  @Override
  public int rays() {
    return rays;
  }

  @Override
  public void direction(int ray, Triple result) {
    double share = (Objects.checkIndex(ray, rays) + shift.x) / rays;
    double height =
        cosine
            ? Math.sqrt(1 - share * (1 - leastCosine * leastCosine))
            : 1 - share * (1 - leastCosine);
    double radius = Math.sqrt(Math.max(0, 1 - height * height));
    double turn = Math.TAU * ((ray * GOLDEN + shift.y) % 1);
    result
        .setScaled(axis, height)
        .addScaled(across, radius * Math.cos(turn))
        .addScaled(along, radius * Math.sin(turn));
  }

  @Override
  public void select(int ray) {
    direction(ray, direction);
    selected = true;
    tested = false;
    shaded = false;
    sender.await(this);
  }

  @Override
  public Triple direction() {
    if (!selected) {
      throw new WizEyeException("this can only be used in forgather");
    }
    return direction;
  }

  @Override
  public RayHit hit() {
    if (!tested) {
      sender.test(from, direction());
      found.set(sender.last());
      tested = true;
    }
    return found;
  }

  @Override
  public Triple colour() {
    if (!shaded) {
      // All rays of the first gather are sent. Those of a gather that it meets are thinned to less
      // than one, or their number would grow with the power of the depth.
      double weight = context.level == 0 ? Math.max(1.0 / rays, TracedRays.FAINT) : 0.5 / rays;
      if (sender.trace(from, direction(), weight, false, colour)) {
        found.set(sender.last());
        tested = true;
      }
      shaded = true;
    }
    return colour;
  }
}
