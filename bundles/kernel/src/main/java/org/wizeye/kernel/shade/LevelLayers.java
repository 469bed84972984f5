package org.wizeye.kernel.shade;

import java.util.Arrays;
import java.util.Optional;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.LayerCache;
import org.wizeye.api.shading.LayerContext;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.Space;

/** One trace level's copies of the layers. It runs them, and answers the one that is running. */
final class LevelLayers implements LayerContext {
  private static final int DEEPEST = 64;

  private final TraceLevel context;
  private final Forks<Layer> forks;
  private final PointCache cache = new PointCache();

  /** By depth. Those below {@link #depth} are running. */
  private LayerFrame[] frames = {};

  private Triple[] scratches = {new Triple()};
  private int depth;

  /** What the next layer is to be shifted by, if {@link #shifted}. */
  private final Triple shift = new Triple();

  private boolean shifted;
  private final Triple keptAt = new Triple();

  LevelLayers(TraceLevel context) {
    this.context = context;
    forks = new Forks<>(context.stack.stage.layers(), Layer[]::new, Layer::fork);
  }

  /** The level has gone to another point. */
  void forget() {
    cache.clear();
    shifted = false;
  }

  void pointMoved() {
    cache.clear();
  }

  /** Takes over the shift that waits on another level, whose stack is to run here. */
  void shiftAs(LevelLayers other) {
    shift.set(other.shift);
    shifted = other.shifted;
  }

  /** A triple that no layer which starts from here will touch. */
  Triple scratch() {
    return scratches[depth];
  }

  /**
   * Runs a layer, unless a twin has left its value at this point, and returns its alpha.
   *
   * @param value goes in as what lies beneath, and comes out as the layer's own
   */
  double run(AppliedLayer layer, boolean number, Triple value) {
    AppliedLayer.Twins twins = layer.twins;
    if (twins == null || shifted || depth > 0) {
      return evaluate(layer, number, value);
    }
    boolean ownNumber = number && !layer.original.numberIsLuminance();
    Object key = ownNumber ? twins.number() : twins.colour();
    Triple at = context.coordinates();
    double width = context.switches.filterMaps ? at.z : -1;
    double alpha;
    if (cache.point(key, keptAt) && keptAt.x == at.x && keptAt.y == at.y && keptAt.z == width) {
      cache.colour(key, value);
      alpha = cache.number(key);
    } else {
      alpha = evaluate(layer, ownNumber, value);
      cache.putPoint(key, keptAt.set(at.x, at.y, width));
      cache.putColour(key, value);
      cache.putNumber(key, alpha);
    }
    if (number && !ownNumber) {
      value.set(value.luminance());
    }
    return alpha;
  }

  private double evaluate(AppliedLayer layer, boolean number, Triple value) {
    LayerFrame frame = enter(layer, value);
    if (number) {
      value.set(forks.get(layer.slot).number(context));
    } else {
      forks.get(layer.slot).colour(context, value);
    }
    leave(frame);
    if (!value.isFinite() || Double.isNaN(frame.alpha)) {
      context.blame(layer.operator());
    }
    return frame.alpha;
  }

  /** Like {@link #run}, outside the layer's stack. */
  double runAlone(AppliedLayer layer, boolean number, Triple value) {
    double alpha = context.switches.maps ? run(layer, number, value) : 0;
    shifted = false;
    return alpha;
  }

  void invoke(AppliedLayer layer, String name, Object[] arguments, Triple result) {
    LayerFrame frame = enter(layer, result.set(0));
    forks.get(layer.slot).invoke(context, name, arguments, result);
    leave(frame);
  }

  /** Sets the s, t and width that a layer would get here, without running it. */
  void coordinates(AppliedLayer layer, Triple result) {
    LayerFrame frame = enter(layer, result);
    result.set(context.coordinates());
    leave(frame);
  }

  private LayerFrame enter(AppliedLayer layer, Triple beneath) {
    if (depth == frames.length) {
      deepen(layer);
    }
    LayerFrame frame = frames[depth++];
    frame.layer = layer;
    frame.beneath.set(beneath);
    frame.alpha = 1;
    if (shifted || frame.shifted) {
      frame.shift.set(shifted ? shift : shift.set(0));
      frame.shifted = shifted;
      shifted = false;
    }
    frame.enter();
    return frame;
  }

  private void leave(LayerFrame frame) {
    frame.leave();
    depth--;
    if (frame.shifted) {
      displaceMore(frame.shift.x, frame.shift.y, frame.shift.z);
    }
  }

  private void deepen(AppliedLayer layer) {
    if (depth == DEEPEST) {
      throw new WizEyeException(
          "layers run within each other more than " + DEEPEST + " deep, at " + layer.operator());
    }
    frames = Arrays.copyOf(frames, depth + 1);
    frames[depth] = new LayerFrame(context, depth == 0 ? null : frames[depth - 1], layer);
    scratches = Arrays.copyOf(scratches, depth + 2);
    scratches[depth + 1] = new Triple();
  }

  private LayerFrame frame() {
    if (depth == 0) {
      throw new WizEyeException("this can only be used while a layer runs");
    }
    return frames[depth - 1];
  }

  /** Adds to the shift that waits. */
  void displaceMore(double x, double y, double z) {
    if (shifted) {
      displace(shift.x + x, shift.y + y, shift.z + z);
    } else {
      displace(x, y, z);
    }
  }

  @Override
  public void displace(double x, double y, double z) {
    shifted = x != 0 || y != 0 || z != 0;
    if (shifted) {
      shift.set(x, y, z);
    }
  }

  @Override
  public void point(Triple result) {
    if (depth > 0) {
      frame().point(result);
    } else {
      context.spaces().pointTo(Space.OBJECT, result.set(context.position()));
    }
  }

  @Override
  public void pointDerivatives(Triple dx, Triple dy) {
    if (depth > 0) {
      frame().pointDerivatives(dx, dy);
    } else {
      LayerFrame.footprint(context, dx, dy);
      context.spaces().vectorTo(Space.OBJECT, dx);
      context.spaces().vectorTo(Space.OBJECT, dy);
    }
  }

  @Override
  public void coordinateDerivatives(Triple dx, Triple dy) {
    if (depth > 0) {
      frame().coordinateDerivatives(dx, dy);
    } else {
      LayerFrame.meshDerivatives(
          context, 0, context.coordinates().z, context.point.onSurface(), dx, dy);
    }
  }

  @Override
  public Triple beneath() {
    return frame().beneath;
  }

  @Override
  public void alpha(double alpha) {
    frame().alpha = Math.clamp(alpha, 0, 1);
  }

  @Override
  public Optional<LayerEntry> running() {
    return depth == 0 ? Optional.empty() : frame().layer.asEntry;
  }

  @Override
  public LayerCache cache() {
    return cache;
  }
}
