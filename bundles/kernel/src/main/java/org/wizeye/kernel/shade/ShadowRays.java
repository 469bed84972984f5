package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Atmosphere;
import org.wizeye.api.shading.Rays;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.SurfacePoint;
import org.wizeye.kernel.light.LightPlace;
import org.wizeye.trace.Occlusion;

/** Sends one trace level's shadow rays, on the level below. */
final class ShadowRays {
  /** Ends materials that carry a shadow ray on themselves, well before the thread's stack does. */
  private static final int DEEPEST = 256;

  /** See {@link TraceLevel#filterShadow}; for the rays that a light's own functions cast. */
  boolean byClosures;

  private final TraceLevel context;

  /** Whether this level's ProcessOcclusion has cast the rest of the shadow ray that met it. */
  private boolean carriedOn;

  /** Where the shadow ray that met this level's point was cast from: ProcessOcclusion's Pf. */
  private final Triple start = new Triple();

  ShadowRays(TraceLevel context) {
    this.context = context;
  }

  /**
   * Multiplies light by what gets from a place on a source to P, and returns whether any does.
   *
   * @param through whether the light comes through the surface
   */
  boolean reach(LightPlace place, int source, boolean through, boolean closures, Triple light) {
    TraceLevel below = context.nextForShadow();
    float limit = aim(below.ray, place, through);
    return !context.switches.shadows
        || passes(below, limit, source, closures, context.position(), light);
  }

  /** See {@link RayMask#disagrees}. */
  boolean disagreesWithBounce(LightPlace place, boolean through) {
    Ray ray = context.nextForShadow().ray;
    return context.mask != null
        && context.mask.disagrees(context.point, ray, aim(ray, place, through));
  }

  /** Aims from P at a place on a source, and returns the ray's limit. */
  private float aim(Ray ray, LightPlace place, boolean through) {
    context.point.rayOrigin(place.direction, through, ray.origin);
    ray.start(0, 0, false);
    if (!place.distant) {
      return aim(ray, place.target);
    }
    ray.direction.set(place.direction);
    return Float.POSITIVE_INFINITY;
  }

  /** Aims from the origin as the hierarchy will have it, so that the ray does end at the target. */
  private static float aim(Ray ray, Triple target) {
    ray.origin.set((float) ray.origin.x, (float) ray.origin.y, (float) ray.origin.z);
    double distance = ray.direction.setDifference(target, ray.origin).length();
    ray.direction.scale(1 / distance);
    return (float) (distance * RayLimit.SHORT_OF_TARGET);
  }

  /** See {@link Rays#shadow}. */
  void cast(Triple from, Triple direction, boolean filtered, Triple light) {
    SurfacePoint point = context.point;
    if (!context.switches.shadows) {
      return;
    }
    TraceLevel below = context.nextForShadow();
    Ray ray = below.ray;
    boolean onwards = context.shadowMode && direction.dot(context.ray.direction) > 1 - 1e-9;
    // From Pf again, the ray would meet this very point for ever, so it too is carried on from P.
    Triple origin =
        onwards && ray.origin.setDifference(from, start).isZero() ? context.position() : from;
    if (ray.origin.setDifference(origin, context.position()).isZero()) {
      // A light's functions may have turned Nf, so the side is told by the smooth normal.
      boolean through =
          point.sideNormal.dot(direction) < 0
              && (context.shadowMode
                  || point.normal.dot(direction) * (point.backFace() ? -1 : 1) <= 0);
      point.rayOrigin(direction, through, ray.origin);
      carriedOn |= onwards;
    } else {
      context.rays.clearOfLastHit(ray.origin.set(from), direction);
    }
    ray.start(0, 0, false);
    float limit = context.limit.from(ray.origin);
    if (context.limit.liesOn(origin, direction)) {
      limit = aim(ray, context.limit.place);
    } else {
      ray.direction.set(direction);
    }
    boolean passes =
        context.level < DEEPEST
            && (filtered
                ? passes(below, limit, context.lighting.currentIfAny(), byClosures, from, light)
                : isClear(below, limit));
    if (!passes) {
      light.set(0);
    }
  }

  /** See {@link Rays#shadowDistance}. */
  double distance(Triple from, Triple direction) {
    TraceLevel below = context.nextForShadow();
    Ray ray = below.ray;
    if (ray.origin.setDifference(from, context.position()).isZero()) {
      context.point.rayOrigin(direction, context.point.behind(direction), ray.origin);
    } else {
      context.rays.clearOfLastHit(ray.origin.set(from), direction);
    }
    ray.direction.set(direction);
    ray.start(0, 0, false);
    if (below.mask != null && context.mask != null) {
      below.mask.startShadow(context.mask, context.point);
    }
    below.intersect(context.limit.from(ray.origin));
    end(below);
    return ray.far;
  }

  private boolean isClear(TraceLevel below, float limit) {
    boolean clear = start(below, limit) == Occlusion.CLEAR;
    end(below);
    return clear;
  }

  /** Sends the ray of the level below, which is a shadow ray from here until {@link #end}. */
  private Occlusion start(TraceLevel below, float limit) {
    TraceStack stack = context.stack;
    stack.rays++;
    below.ray.aim(stack.query);
    if (below.mask == null || context.mask == null) {
      return stack.query.occlusion(limit);
    }
    below.mask.startShadow(context.mask, context.point);
    return below.mask.occlusion(limit);
  }

  private static void end(TraceLevel below) {
    if (below.mask != null) {
      below.mask.endShadow();
    }
  }

  private boolean passes(
      TraceLevel below, float limit, int source, boolean closures, Triple from, Triple light) {
    Occlusion occlusion = start(below, limit);
    boolean passes =
        occlusion == Occlusion.CLEAR
            || (occlusion == Occlusion.FILTERED
                && filter(below, limit, source, closures, from, light));
    end(below);
    // The level that started a shadow ray dims all of it.
    if (passes && below.surroundings.dimsShadows && !context.shadowMode) {
      below.surroundings.dimShadow(limit, source, light);
    }
    return passes;
  }

  private static boolean filter(
      TraceLevel below, float limit, int source, boolean closures, Triple from, Triple light) {
    ShadowRays theirs = below.shadows;
    theirs.start.set(from);
    while (below.intersect(limit)) {
      if (source != Atmosphere.NO_LIGHT) {
        below.lighting.enter(source);
      }
      if (limit < Float.POSITIVE_INFINITY) {
        below.limit.place.set(below.ray.origin).addScaled(below.ray.direction, limit);
        below.limit.active = true;
      }
      theirs.carriedOn = false;
      below.filterShadow(closures, from, light);
      if (light.isZero() || theirs.carriedOn) {
        break;
      }
      below.passThrough();
    }
    return !light.isZero();
  }
}
