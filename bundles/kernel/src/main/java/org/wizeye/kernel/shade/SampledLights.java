package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.kernel.light.LightPlace;
import org.wizeye.kernel.light.LightSource;

/**
 * Takes the samples that one trace level's sections get, when they are first asked for, and keeps
 * them while they hold.
 */
final class SampledLights {
  /** One light's samples, and what they were taken for. */
  private static final class Taken {
    final LightSamples shadowed = new LightSamples();
    final LightSamples bare = new LightSamples();
    final Triple normal = new Triple();

    /** The random numbers, which last as long as P does. */
    final Triple pair = new Triple();

    boolean shadows;
    long pairAt = -1;
    long shadowedAt = -1;
    long bareAt = -1;
  }

  private final TraceLevel context;
  private final LightSource[] sources;
  private final @Nullable Taken[] taken;

  /** Counts the places of P, to tell whether samples belong to this one. */
  private long point;

  SampledLights(TraceLevel context) {
    this.context = context;
    sources = context.directLight.sources;
    taken = new Taken[sources.length];
  }

  /** P has changed, so the samples so far are of no more use. */
  void forget() {
    point++;
  }

  private Taken of(int light) {
    Taken found = taken[light];
    if (found == null) {
      found = new Taken();
      taken[light] = found;
    }
    if (context.lamps.inVisibility()) {
      throw new WizEyeException("Visibility works on one sample, and cannot ask for light");
    }
    if (found.pairAt != point && !sources[light].fixed()) {
      found.pairAt = point;
      context.sampler().nextPair(found.pair);
    }
    return found;
  }

  /** Those that reach the side of P that Nf faces. */
  LightSamples shadowed(int light) {
    Taken found = of(light);
    Triple normal = context.facingNormal();
    if (found.shadowedAt != point
        || found.shadows != context.switches.shadows
        || normal.x != found.normal.x
        || normal.y != found.normal.y
        || normal.z != found.normal.z) {
      trace(light, found);
    }
    return found.shadowed;
  }

  private void trace(int light, Taken found) {
    LightSource source = sources[light];
    LightSamples samples = found.shadowed;
    found.normal.set(context.facingNormal());
    found.shadows = context.switches.shadows;
    samples.count = 0;
    Triple side = context.point.sideNormal;
    boolean turned = side.dot(found.normal) <= 0;
    DirectLight direct = context.directLight;
    LightPlace place = direct.place;
    int cells = source.cells();
    for (int cell = 0; cell < cells; cell++) {

      if (source.sampleAlone(context.position(), cell, found.pair.x, found.pair.y, place)
          && LightSamples.cosine(found.normal, place.direction) > 0) {
        LightSamples.Sample sample = samples.spare();
        sample.set(context.position(), place);
        if (direct.arrive(
            light, turned && side.dot(place.direction) < 0, false, sample.irradiance)) {
          sample.irradiance.scale(1.0 / cells);
          samples.count++;
        }
      }
    }
    found.shadowedAt = point;
  }

  /**
   * Those from any side, without shadows. Of the emitters and the environment, only their places
   * count.
   */
  LightSamples bare(int light) {
    Taken found = of(light);
    if (found.bareAt != point || sources[light].ambient()) {
      bare(light, found.bare);
      found.bareAt = point;
    }
    return found.bare;
  }

  /** The same into the caller's own list, which leaves the kept one to whoever is reading it. */
  LightSamples bare(int light, LightSamples samples) {
    Triple pair = of(light).pair;
    LightSource source = sources[light];
    samples.count = 0;
    int cells = source.cells();
    for (int cell = 0; cell < cells; cell++) {
      if (source.sampleAlone(context.position(), cell, pair.x, pair.y, context.directLight.place)) {
        context.lamps.fill(light, samples.spare());
        samples.spare().irradiance.scale(1.0 / cells);
        samples.count++;
      }
    }
    return samples;
  }
}
