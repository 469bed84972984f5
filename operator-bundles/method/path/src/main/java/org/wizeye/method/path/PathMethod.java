package org.wizeye.method.path;

import org.wizeye.api.Triple;
import org.wizeye.api.render.LightSample;
import org.wizeye.api.render.Method;
import org.wizeye.api.render.Tracer;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;

/**
 * Follows one path from the camera. At each point it samples a light and the closures, and weighs
 * the two ways to find the same light by the power heuristic.
 */
final class PathMethod implements Method {
  /** The density of a ray that light sampling cannot rival: a camera ray, or a mirror's. */
  private static final double CERTAIN = Double.POSITIVE_INFINITY;

  private static final int EVALUABLE = Bsdf.ALL & ~Bsdf.SPECULAR;

  /** Paths that carry less than this play Russian roulette, and the survivors carry this much. */
  private static final double ROULETTE_THROUGHPUT = 0.25;

  private final double clamp;
  private final Media media = new Media();
  private final LightSample light = new LightSample();
  private final BsdfSample scattered = new BsdfSample();
  private final Triple pair = new Triple();
  private final Triple value = new Triple();
  private final Triple radiance = new Triple();

  /** The factor on light that arrives along the current ray. */
  private final Triple throughput = new Triple();

  /** Undoes the throughput's scaling inside solids, which the way out will undo too. */
  private double refractionGain;

  /** With which the closures picked the current ray. */
  private double density;

  private int bounces;

  PathMethod(double clamp) {
    this.clamp = clamp;
  }

  @Override
  public Method fork() {
    return new PathMethod(clamp);
  }

  @Override
  public void estimate(Tracer tracer, Triple colour, Triple opacity) {
    radiance.set(0);
    throughput.set(1);
    media.clear();
    refractionGain = 1;
    density = CERTAIN;
    bounces = 0;
    opacity.set(1);
    do {
      boolean hit = tracer.intersect();
      if (bounces > 0) {
        addAreaLights(tracer);
      }
      if (!hit) {
        tracer.escape();
        addFound(tracer, tracer.colour());
        if (bounces == 0) {
          opacity.addProduct(throughput, value.set(1).addScaled(tracer.opacity(), -1), -1);
        }
        break;
      }
      media.attenuate(tracer.rayLength(), throughput);
    } while (shadeAndGoOn(tracer));
    colour.set(radiance);
  }

  private boolean shadeAndGoOn(Tracer tracer) {
    Bsdf bsdf = tracer.scatter();
    if (!bsdf.absorption().isZero()) {
      media.meet(tracer.backFace(), !bsdf.transparency().isZero(), bsdf.absorption(), throughput);
    }
    addFound(tracer, bsdf.emission());
    boolean scatters = bounces <= tracer.depth() && bsdf.has(Bsdf.ALL);
    if (!bsdf.transparency().isZero()) {
      double passing = scatters ? Math.clamp(bsdf.transparency().average(), 0.05, 0.9) : 1;
      if (passing == 1 || tracer.sampler().next() < passing) {
        throughput.multiply(bsdf.transparency()).scale(1 / passing);
        tracer.passThrough();
        return true;
      }
      throughput.scale(1 / (1 - passing));
    }
    if (!scatters) {
      return false;
    }
    addPickedLight(tracer, bsdf);
    return bounce(tracer, bsdf);
  }

  /** Next-event estimation. */
  private void addPickedLight(Tracer tracer, Bsdf bsdf) {
    tracer.sampler().nextPair(pair);
    if (!bsdf.has(EVALUABLE) || !tracer.pickLight(pair.x, pair.y, light)) {
      return;
    }
    double rival = bsdf.evaluate(light.direction, Bsdf.ALL, value);
    if (!value.isZero() && tracer.traceLight(light)) {
      add(value.multiply(light.weight), share(light.density, rival), bounces > 0);
    }
  }

  private boolean bounce(Tracer tracer, Bsdf bsdf) {
    tracer.sampler().nextPair(pair);
    if (!bsdf.sample(pair.x, pair.y, Bsdf.ALL, scattered)) {
      return false;
    }
    throughput.multiply(scattered.weight);
    if (scattered.refracted) {
      refractionGain *= scattered.index * scattered.index;
      media.cross(!tracer.backFace(), bsdf.absorption());
    }
    if (bounces > 0) {
      double survival = throughput.largest() * refractionGain * (1 / ROULETTE_THROUGHPUT);
      if (survival >= 1) {
        tracer.sampler().skip();
      } else if (tracer.sampler().next() < survival) {
        throughput.scale(1 / survival);
      } else {
        return false;
      }
    }
    density = scattered.density;
    bounces++;
    media.newRay();
    tracer.bounce(scattered);
    return true;
  }

  /** Adds the light of the emitter or environment that the ray ran into. */
  private void addFound(Tracer tracer, Triple found) {
    if (!found.isZero()) {
      add(found, density == CERTAIN ? 1 : share(density, tracer.lightDensity()), bounces > 1);
    }
  }

  private void addAreaLights(Tracer tracer) {
    for (int index = 0; index < tracer.areaLights(); index++) {
      if (tracer.crossesAreaLight(index, light)) {
        add(light.weight, share(density, light.density), bounces > 1);
      }
    }
  }

  private void add(Triple arriving, double share, boolean indirect) {
    if (indirect && clamp != Double.POSITIVE_INFINITY) {
      double peak = pair.set(throughput).multiply(arriving).largest() * share;
      radiance.addProduct(throughput, arriving, peak > clamp ? share * clamp / peak : share);
    } else {
      radiance.addProduct(throughput, arriving, share);
    }
  }

  /** The power heuristic, in a form that an infinite density of one's own passes through. */
  private static double share(double own, double rival) {
    double ratio = rival / own;
    return 1 / (1 + ratio * ratio);
  }
}
