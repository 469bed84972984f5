package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Space;
import org.wizeye.scene.Projection;

/**
 * A layer while it runs on one trace level: its coordinates, and what it must put back. Each depth
 * of layers within layers has one, and works out nothing until it is asked.
 */
final class LayerFrame {
  /** A width is at least this part of the longer side of the footprint. */
  private static final double LEAST_ASPECT = 0.25;

  final Triple beneath = new Triple();

  /** How far those before it have shifted the layer; zero unless {@link #shifted}. */
  final Triple shift = new Triple();

  boolean shifted;
  double alpha;
  AppliedLayer layer;

  private final TraceLevel context;
  private final @Nullable LayerFrame outer;
  private final Triple found = new Triple();

  /** The width of s and t before the layer's projection. */
  private double width;

  private final Triple projected = new Triple();
  private final Triple facing = new Triple();
  private final Triple projectedDx = new Triple();
  private final Triple projectedDy = new Triple();

  LayerFrame(TraceLevel context, @Nullable LayerFrame outer, AppliedLayer layer) {
    this.context = context;
    this.outer = outer;
    this.layer = layer;
  }

  /** Sets s, t and their width for the layer. */
  void enter() {
    Triple coordinates = context.coordinates();
    found.set(coordinates);
    if (context.guided && outer == null) {
      coordinates.set(context.textureCoordinates(0));
    }
    width = coordinates.z;
    if (!layer.projector.keepsCoordinates || shifted) {
      project(coordinates);
    }
    if (!context.switches.filterMaps) {
      coordinates.z = 0;
    }
  }

  void leave() {
    context.coordinates().set(found);
  }

  private void project(Triple coordinates) {
    Projector projector = layer.projector;
    if (projector.kind == Projection.Kind.UV) {
      projector.placeCoordinates(
          projector.channel == 0
              ? coordinates
              : coordinates.set(context.textureCoordinates(projector.channel)));
    } else {
      point(projected);
      projected.addScaled(shift, -1);
      pointDerivatives(projectedDx, projectedDy);
      if (projector.kind == Projection.Kind.CUBIC && !normal(facing)) {
        facing.set(projected);
      }
      projector.project(projected, facing, projectedDx, projectedDy);
      double area = Math.abs(projectedDx.x * projectedDy.y - projectedDx.y * projectedDy.x);
      double longer = Math.max(projectedDx.length(), projectedDy.length());
      coordinates.set(projected.x, projected.y, Math.max(Math.sqrt(area), LEAST_ASPECT * longer));
    }
    coordinates.x += shift.x;
    coordinates.y += shift.y;
  }

  /** The layer whose parameter this one is on. */
  private @Nullable LayerFrame parent() {
    return layer.host == AppliedLayer.Host.LAYER ? outer : null;
  }

  /** Whether the layer belongs to the surface, not to a light or volume that acts there. */
  private boolean onSurface() {
    LayerFrame parent = parent();
    return parent != null
        ? parent.onSurface()
        : layer.host != AppliedLayer.Host.WORLD && context.point.onSurface();
  }

  void point(Triple result) {
    LayerFrame parent = parent();
    result.set(context.position());
    if (!layer.projector.inWorld) {
      if (parent != null) {
        parent.point(result);
      } else if (onSurface()) {
        context.spaces().pointTo(Space.OBJECT, result);
      }
    }
    layer.projector.placePoint(result).add(shift);
  }

  void pointDerivatives(Triple dx, Triple dy) {
    footprint(context, dx, dy);
    place(dx);
    place(dy);
  }

  /** Sets the sides of the sample's patch in world space. */
  static void footprint(TraceLevel context, Triple dx, Triple dy) {
    if (!context.switches.filterMaps || context.point.width() == 0) {
      dx.set(0);
      dy.set(0);
      return;
    }
    RayFootprint footprint = context.footprint();
    footprint.position(dx, dy);
    dx.scale(footprint.sampleShare());
    dy.scale(footprint.sampleShare());
  }

  /** Takes a vector from world space to texture space. */
  private void place(Triple vector) {
    LayerFrame parent = parent();
    if (!layer.projector.inWorld) {
      if (parent != null) {
        parent.place(vector);
      } else if (onSurface()) {
        context.spaces().vectorTo(Space.OBJECT, vector);
      }
    }
    layer.projector.placeVector(vector);
  }

  /** Sets N along the texture's axes, and returns false if there is no surface to have one. */
  private boolean normal(Triple result) {
    LayerFrame parent = parent();
    result.set(context.normal());
    if (!layer.projector.inWorld) {
      if (parent != null) {
        parent.normal(result);
      } else if (onSurface()) {
        context.spaces().normalTo(Space.OBJECT, result);
      }
    }
    layer.projector.turn(result);
    return onSurface();
  }

  void coordinateDerivatives(Triple dx, Triple dy) {
    Projector projector = layer.projector;
    LayerFrame parent = parent();
    if (projector.kind != Projection.Kind.UV) {
      dx.set(projectedDx);
      dy.set(projectedDy);
      return;
    }
    if (projector.channel != 0) {
      double own = context.textureCoordinates(projector.channel).z;
      meshDerivatives(context, projector.channel, own, true, dx, dy);
    } else if (parent != null) {
      parent.coordinateDerivatives(dx, dy);
    } else {
      meshDerivatives(context, 0, width, onSurface(), dx, dy);
    }
    projector.placeChange(dx);
    projector.placeChange(dy);
  }

  /**
   * Sets the derivatives of a channel, scaled to a width that an operator may have changed. Where
   * they are not the mesh's, they are the sides of a square.
   */
  static void meshDerivatives(
      TraceLevel context, int channel, double width, boolean onSurface, Triple dx, Triple dy) {
    double own = onSurface ? context.textureCoordinates(channel).z : 0;
    double wanted = context.switches.filterMaps ? width : 0;
    if (own > 0) {
      context.footprint().coordinates(channel, dx, dy);
      double factor = context.footprint().sampleShare() * wanted / own;
      dx.scale(factor);
      dy.scale(factor);
    } else {
      dx.set(wanted, 0, 0);
      dy.set(0, wanted, 0);
    }
  }
}
