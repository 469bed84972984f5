package org.wizeye.kernel.shade;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.Lighting;
import org.wizeye.kernel.light.LampSource;
import org.wizeye.kernel.light.LightPlace;

/**
 * Runs the lights' own functions on one trace level, and stands in for those that a light lacks.
 */
@SuppressWarnings("EnumOrdinal")
final class LampFunctions {
  /** What one running function was given, and what it must put back. */
  private static final class Visit {
    final Triple colour = new Triple();
    final Triple normal = new Triple();
    final RayLimit limit = new RayLimit();
    final TracedRays.Kept lastRay = new TracedRays.Kept();
    final Triple value = new Triple();

    /** The one sample that a function is asked about. */
    final LightSamples single = new LightSamples();
  }

  /** The sample that Visibility is asked about. */
  private final LightSamples.Sample shining = new LightSamples.Sample();

  private final TraceLevel context;
  private final Forks<Light> lamps;

  /** By lamp, a bit for each part that is running. Asking for it again gives the kernel's own. */
  private final int[] running;

  private Visit[] visits = {};
  private int depth;
  private boolean inVisibility;

  LampFunctions(TraceLevel context) {
    this.context = context;
    lamps = new Forks<>(context.stack.stage.lamps(), Light[]::new, Light::fork);
    running = new int[lamps.size()];
  }

  /** The lamps are the first sources, so a lamp's number is its source's. */
  boolean isLamp(int source) {
    return source < running.length;
  }

  boolean has(int source, Light.Part part) {
    return isLamp(source)
        && (running[source] >> part.ordinal() & 1) == 0
        && lamps.get(source).has(part);
  }

  /** Whether any of a light's functions but Visibility is running. */
  boolean runs(int source) {
    return depth > 0 && isLamp(source) && running[source] != 0;
  }

  Light lamp(int source) {
    return lamps.get(source);
  }

  /** Sets what a lamp sends from the level's place to a point, before distance and shadows. */
  void shine(int source, Triple point, Triple light) {
    DirectLight direct = context.directLight;
    ((LampSource) direct.sources[source]).emit(direct.place, light);
    visibility(source, point, light);
  }

  void visibility(int source, Triple point, Triple light) {
    boolean before = inVisibility;
    inVisibility = true;
    context.lighting.enter(source);
    Light lamp = lamps.get(source);
    if (lamp.has(Light.Part.VISIBILITY)) {
      Visit visit = open();
      context.colour.set(visit.value.set(light));
      lamp.visibility(context, point, visit.value);
      close(visit);
      light.set(visit.value);
    } else {
      lamp.visibility(context, point, light);
    }
    context.lighting.leave();
    inVisibility = before;
    check(source, light);
  }

  /** The sample that a running Visibility is asked about; null if none runs. */
  LightSamples.@Nullable Sample shining() {
    if (!inVisibility) {
      return null;
    }
    shining.set(context.position(), context.directLight.place);
    return shining;
  }

  boolean inVisibility() {
    return inVisibility;
  }

  private void check(int source, Triple light) {
    if (!light.isFinite()) {
      context.blame(lamps.operator(source));
      light.set(0);
    }
  }

  private Visit open() {
    if (depth == visits.length) {
      visits = Arrays.copyOf(visits, depth + 1);
      visits[depth] = new Visit();
    }
    Visit visit = visits[depth++];
    visit.colour.set(context.colour);
    visit.normal.set(context.facingNormal());
    visit.limit.set(context.limit);
    context.rays.keep(visit.lastRay);
    return visit;
  }

  private void close(Visit visit) {
    depth--;
    context.colour.set(visit.colour);
    context.facingNormal().set(visit.normal);
    context.limit.set(visit.limit);
    context.rays.putBack(visit.lastRay);
  }

  /**
   * Runs one of a lamp's functions but Shadow and Visibility, on samples without shadows. The value
   * goes in and comes out.
   */
  void run(int source, Light.Part part, LightSamples offered, double roughness, Triple value) {
    Visit visit = open();
    running[source] ^= 1 << part.ordinal();
    context.lighting.enterOwn(source, offered, null);
    Triple result = visit.value.set(value);
    context.colour.set(part == Light.Part.PROCESS_SHADOW ? result : context.colour.set(0));
    Light light = lamps.get(source);
    switch (part) {
      case DIFFUSE -> light.diffuse(context, result);
      case SPECULAR -> light.specular(context, roughness, result);
      case SPECULAR_COLOUR -> light.specularColour(context, roughness, result);
      case PROCESS_SHADOW -> light.processShadow(context, result);
      case SHADOW, VISIBILITY -> throw new IllegalArgumentException(part + " takes a point");
    }
    context.lighting.leave();
    running[source] ^= 1 << part.ordinal();
    close(visit);
    check(source, value.set(result));
  }

  /** See {@link Lighting#shadow}. The sample is the one that the ray goes to, if that is known. */
  void shadow(
      int source,
      Triple from,
      Triple direction,
      LightSamples.@Nullable Sample sample,
      Triple light) {
    if (!has(source, Light.Part.SHADOW)) {
      context.shadows.cast(from, direction, true, light);
      return;
    }
    Visit visit = open();
    running[source] ^= 1 << Light.Part.SHADOW.ordinal();
    context.lighting.enterOwn(source, null, sample);
    context.colour.set(visit.value.set(light));
    lamps.get(source).shadow(context, from, direction, visit.value);
    context.lighting.leave();
    running[source] ^= 1 << Light.Part.SHADOW.ordinal();
    close(visit);
    check(source, light.set(visit.value));
  }

  /**
   * Changes the light of one sample by its shadow at P: by ProcessShadow, else by Shadow. The light
   * must be current.
   */
  void shadowSample(int source, LightSamples.Sample sample, Triple light) {
    Visit visit = open();
    limitTo(sample);
    if (has(source, Light.Part.PROCESS_SHADOW)) {
      run(source, Light.Part.PROCESS_SHADOW, alone(visit, sample), 0, light);
    } else {
      shadow(source, context.position(), sample.direction, sample, light);
    }
    close(visit);
  }

  void limitTo(LightSamples.Sample sample) {
    context.limit.set(sample.position);
    context.limit.active = !sample.distant;
  }

  private static LightSamples alone(Visit visit, LightSamples.Sample sample) {
    visit.single.count = 0;
    visit.single.spare().set(sample);
    visit.single.count = 1;
    return visit.single;
  }

  /** Like {@link DirectLight#arrive}, for a lamp that has its own Diffuse or shadow. */
  boolean arrive(int source, boolean byClosures, Triple light) {
    Visit visit = open();
    visit.single.count = 0;
    LightSamples.Sample sample = visit.single.spare();
    visit.single.count = 1;
    fill(source, sample);
    boolean before = context.shadows.byClosures;
    context.shadows.byClosures = byClosures;
    context.lighting.enter(source);
    if (has(source, Light.Part.DIFFUSE)) {
      // An ambient light is alike from all sides, so its Diffuse needs no turning.
      boolean ambient = context.directLight.sources[source].ambient();
      double gain = ambient ? context.directLight.place.gain : Math.PI;
      if (!ambient) {
        context.facingNormal().set(sample.direction);
      }
      run(source, Light.Part.DIFFUSE, visit.single, 0, light.set(0));
      light.scale(gain);
    } else if (!light.set(sample.irradiance).isZero()) {
      shadowSample(source, sample, light);
    }
    context.lighting.leave();
    context.shadows.byClosures = before;
    close(visit);
    return !light.isZero();
  }

  /**
   * Makes a sample of the level's place, with its irradiance over its chance but without shadows.
   */
  void fill(int source, LightSamples.Sample sample) {
    LightPlace place = context.directLight.place;
    sample.set(context.position(), place);
    if (isLamp(source)) {
      shine(source, context.position(), sample.irradiance);
    } else {
      sample.irradiance.set(1);
    }
    sample.irradiance.scale(place.gain);
  }
}
