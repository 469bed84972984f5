package org.wizeye.kernel.shade;

import java.util.List;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.api.render.LightSample;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.Light;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.SurfacePoint;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.kernel.light.AreaSource;
import org.wizeye.kernel.light.EmitterSource;
import org.wizeye.kernel.light.EnvironmentSource;
import org.wizeye.kernel.light.LampSource;
import org.wizeye.kernel.light.LightPicker;
import org.wizeye.kernel.light.LightPlace;
import org.wizeye.kernel.light.LightSource;
import org.wizeye.trace.Occlusion;

/** The light that reaches one trace level's point straight from the sources. */
final class DirectLight {

  final LightSource[] sources;
  final LightPlace place;

  private final TraceLevel context;
  private final LightPicker picker;
  private final Forks<Light> lamps;

  /** Which of the sources are area lights. */
  private final int[] areas;

  private final Triple scratch = new Triple();
  private int picked;

  DirectLight(TraceLevel context) {
    this.context = context;
    place = new LightPlace(context.stack.stage.meshes());
    List<LightSource> lights = context.stack.integration.lights();
    sources = lights.toArray(LightSource[]::new);
    picker = new LightPicker(lights);
    lamps = new Forks<>(context.stack.stage.lamps(), Light[]::new, Light::fork);
    areas =
        IntStream.range(0, lights.size())
            .filter(index -> lights.get(index) instanceof AreaSource)
            .toArray();
  }

  boolean pick(double u, double v, LightSample sample) {
    picked = picker.pick(context.position(), context.facingNormal(), u);
    if (picked == LightPicker.NONE
        || !sources[picked].sample(context.position(), picker.remainder(), v, place)) {
      return false;
    }
    sample.direction.set(place.direction);
    sample.density = place.density * picker.chance(picked);
    return true;
  }

  boolean tracePick(LightSample sample) {
    boolean through =
        context.point.behind(place.direction) && context.closures.has(Bsdf.ALL & ~Bsdf.REFLECTION);
    if (!arrive(sources[picked], through, true, sample.weight)) {
      return false;
    }
    sample.weight.scale(1 / picker.chance(picked));
    return true;
  }

  /**
   * Sets the irradiance that comes from the {@link #place} on a source, over its chance.
   *
   * @param through whether the light comes through the surface
   * @param byClosures see {@link TraceLevel#filterShadow}
   * @return false if none comes
   */
  boolean arrive(LightSource source, boolean through, boolean byClosures, Triple light) {
    if (context.depth() < 0) {
      return false; // An operator that a shadow ray ran asks for light: that could go on for ever.
    }
    if (source instanceof LampSource lamp) {
      shine(lamp, context.position(), light);
    } else {
      light.set(1);
    }
    if (light.isZero() || !castShadow(through, byClosures, light)) {
      return false;
    }
    if (!(source instanceof LampSource)) {
      light.multiply(radianceOfPlace());
    }
    return !light.scale(place.gain).isZero();
  }

  private void shine(LampSource lamp, Triple point, Triple light) {
    lamps.get(lamp.lamp()).visibility(context, point, light.set(lamp.colour()));
    if (!light.isFinite()) {
      context.blame(lamps.operator(lamp.lamp()));
      light.set(0);
    }
  }

  /** Runs the operator behind the place: an emitter's material, or the environment's ROPs. */
  private Triple radianceOfPlace() {
    TraceLevel below = context.next();
    below.point.view.setScaled(place.direction, -1);
    if (place.distant) {
      below.ray.far = Float.POSITIVE_INFINITY;
      below.leaveScene();
      below.surroundings.environmentLight();
      return below.colour;
    }
    below.ray.far = (float) scratch.setDifference(place.target, below.ray.origin).length();
    TrianglePoint emitter = place.onSurface;
    below.moveTo(emitter.meshIndex(), emitter.triangle(), emitter.u(), emitter.v());
    below.point.width(0);
    return below.scatter().emission();
  }

  private boolean castShadow(boolean through, boolean byClosures, Triple light) {
    TraceLevel below = context.nextForShadow();
    Ray ray = below.ray;
    context.point.rayOrigin(place.direction, through, ray.origin);
    ray.start(0, 0, false);
    float limit = Float.POSITIVE_INFINITY;
    if (place.distant) {
      ray.direction.set(place.direction);
    } else {
      // From the origin as the hierarchy will have it, so that the ray does end at the target.
      ray.origin.set((float) ray.origin.x, (float) ray.origin.y, (float) ray.origin.z);
      double distance = ray.direction.setDifference(place.target, ray.origin).length();
      ray.direction.scale(1 / distance);
      limit = (float) (distance * RayLimit.SHORT_OF_TARGET);
    }
    TraceStack stack = context.stack;
    stack.rays++;
    ray.aim(stack.query);
    Occlusion occlusion = stack.query.occlusion(limit);
    return occlusion == Occlusion.CLEAR
        || (occlusion == Occlusion.FILTERED && filter(below, limit, byClosures, light));
  }

  private boolean filter(TraceLevel below, float limit, boolean byClosures, Triple light) {
    while (below.intersect(limit)) {
      below.filterShadow(byClosures, context.position(), light);
      if (light.isZero()) {
        return false;
      }
      below.passThrough();
    }
    return true;
  }

  /** See {@link Tracer#lightDensity}. The emitters and the environment are the last sources. */
  double densityOfRay() {
    SurfacePoint point = context.point;
    for (int index = Math.max(0, sources.length - 2); index < sources.length; index++) {
      if (point.onSurface() && sources[index] instanceof EmitterSource emitters) {
        return picker.chance(index) * emitters.density(point, context.ray.far);
      }
      if (!point.onSurface() && sources[index] instanceof EnvironmentSource environment) {
        return picker.chance(index) * environment.density(context.ray.direction);
      }
    }
    return 0;
  }

  int areaLights() {
    return areas.length;
  }

  boolean crossesAreaLight(int index, LightSample sample) {
    AreaSource area = (AreaSource) sources[areas[index]];
    double density = area.densityAlong(context.ray, scratch);
    if (density == 0) {
      return false;
    }
    sample.direction.set(context.ray.direction);
    sample.density = density * picker.chance(areas[index]);
    shine(area, context.ray.origin, sample.weight);
    return true;
  }
}
