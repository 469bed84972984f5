package org.wizeye.kernel.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bumps;
import org.wizeye.api.shading.Displacement;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.api.shading.Material;
import org.wizeye.kernel.relief.Turns;

/** Bump mapping on one trace level. */
final class Bumping implements Bumps {
  /** A bent normal keeps this cosine to the view and to the triangle, if the unbent one had it. */
  private static final double LEAST_COSINE = 0.02;

  /** Whether {@link #apply} has anything to do on any surface. */
  final boolean active;

  private final TraceLevel context;

  /** By surface: those whose displacement bends normals. */
  private final @Nullable Displacement[] originals;

  private final @Nullable Displacement[] forks;
  private final Triple first = new Triple();
  private final Triple second = new Triple();
  private final Triple third = new Triple();
  private @Nullable Neighbourhood neighbourhood;

  Bumping(TraceLevel context) {
    this.context = context;
    List<Named<Material>> materials = context.stack.stage.materials();
    @Nullable Displacement[] found = new Displacement[0];
    for (int surface = 0; surface < materials.size(); surface++) {
      Displacement one = materials.get(surface).prepared().relief().displacement().orElse(null);
      if (one != null && one.mode() != Displacement.Mode.TRUE) {
        found = found.length == 0 ? new Displacement[materials.size()] : found;
        found[surface] = one;
      }
    }
    originals = found;
    forks = new Displacement[found.length];
    active = found.length > 0;
  }

  private Neighbourhood neighbourhood() {
    if (neighbourhood == null) {
      neighbourhood = new Neighbourhood(context);
    }
    return neighbourhood;
  }

  /** Bends the normals of a point that a ray has just met, if its material asks for that. */
  void apply(int surface) {
    Displacement original = originals[surface];
    if (original == null) {
      return;
    }
    Displacement displacement = forks[surface];
    if (displacement == null) {
      displacement = original.fork();
      forks[surface] = displacement;
    }
    Neighbourhood near = neighbourhood();
    if (!near.surround(true)) {
      return;
    }
    displace(displacement, near.visit(0), first);
    displace(displacement, near.visit(1), second);
    displace(displacement, near.visit(2), third);
    near.leave();
    Triple bent = first.setCross(second.addScaled(first, -1), third.addScaled(first, -1));
    if (!bent.isFinite()) {
      context.blame(context.stack.stage.materials().get(surface).operator());
    } else if (!bent.normalize().isZero()) {
      Turns.turn(near.faceNormal, near.normal, bent.scale(bent.dot(near.faceNormal) < 0 ? -1 : 1));
      double side = context.backFace() ? -1 : 1;
      show(bent.scale(side));
      context.point.normal.setScaled(bent, side);
    }
  }

  private static void displace(Displacement displacement, TraceLevel place, Triple result) {
    displacement.process(place);
    result.set(place.position());
  }

  @Override
  public void bend(LayerStack layers, double value, double height) {
    Neighbourhood near = neighbourhood();
    if (height == 0 || !context.point.onSurface() || !near.surround(false)) {
      return;
    }
    Triple slope =
        near.slope(
            layers.number(near.visit(0), value),
            layers.number(near.visit(1), value),
            layers.number(near.visit(2), value),
            first);
    near.leave();
    context.layers.displace(0, 0, 0);
    if (slope.isFinite() && !slope.isZero()) {
      // Seen from behind, a hill is a hollow.
      slope.scale(context.backFace() ? height : -height);
      Turns.turn(near.faceNormal, near.normal, slope);
      // Slopes add where the normal so far is one unit above the smooth surface.
      Triple facing = context.facingNormal();
      double rise = Math.abs(facing.dot(near.normal));
      show(slope.scale(rise).add(facing).normalize());
    }
  }

  /** Makes a normal on the viewer's side into Nf, bending it back if no light could show on it. */
  private void show(Triple bent) {
    raise(bent, context.point.sideNormal);
    raise(bent, context.view());
    context.facingNormal().set(bent);
  }

  private void raise(Triple bent, Triple towards) {
    double lack = Math.min(LEAST_COSINE, context.facingNormal().dot(towards)) - bent.dot(towards);
    if (lack > 0) {
      bent.addScaled(towards, lack).normalize();
    }
  }
}
