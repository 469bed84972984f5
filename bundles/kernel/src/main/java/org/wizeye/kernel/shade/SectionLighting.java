package org.wizeye.kernel.shade;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Lighting;
import org.wizeye.kernel.light.AreaSource;
import org.wizeye.kernel.light.EnvironmentSource;
import org.wizeye.kernel.light.LampSource;
import org.wizeye.kernel.light.LightPlace;
import org.wizeye.kernel.light.LightSource;

/**
 * The lights for a material's sections. It traces a light's samples when they are first asked for.
 */
final class SectionLighting implements Lighting {
  /** One light's samples at one point. */
  private static final class Samples {
    final Triple[] directions;
    final Triple[] irradiances;
    long point = -1;
    int count;
    int selected;

    Samples(int room) {
      directions = new Triple[room];
      irradiances = new Triple[room];
      Arrays.setAll(directions, _ -> new Triple());
      Arrays.setAll(irradiances, _ -> new Triple());
    }
  }

  private final TraceLevel context;
  private final LightSource[] sources;
  private final @Nullable Samples[] samples;
  private final Triple pair = new Triple();
  private int[] entered = new int[4];
  private int nesting;

  /** Counts the points, to tell whether samples belong to this one. */
  private long point;

  SectionLighting(TraceLevel context) {
    this.context = context;
    sources = context.directLight.sources;
    samples = new Samples[sources.length];
  }

  /** The context has moved to another point. */
  void forget() {
    point++;
    nesting = 0;
  }

  /** An operator has moved P, so the samples so far are of no more use. */
  void pointMoved() {
    point++;
  }

  @Override
  public int count() {
    return sources.length;
  }

  @Override
  public void enter(int light) {
    if (nesting == entered.length) {
      entered = Arrays.copyOf(entered, 2 * nesting);
    }
    entered[nesting++] = Objects.checkIndex(light, sources.length);
  }

  @Override
  public void leave() {
    current();
    nesting--;
  }

  @Override
  public int current() {
    if (nesting == 0) {
      throw new WizEyeException("this can only be used in a Light section or in foreach(Light)");
    }
    return entered[nesting - 1];
  }

  @Override
  public String name() {
    return sources[current()].name();
  }

  @Override
  public boolean seenByRays() {
    return !(sources[current()] instanceof LampSource);
  }

  @Override
  public boolean ambient() {
    return sources[current()] instanceof EnvironmentSource;
  }

  @Override
  public int samples() {
    return traced().count;
  }

  @Override
  public void selectSample(int sample) {
    Samples traced = traced();
    traced.selected = Objects.checkIndex(sample, traced.count);
  }

  @Override
  public Triple direction() {
    Samples chosen = chosen();
    return chosen.directions[chosen.selected];
  }

  @Override
  public Triple irradiance() {
    Samples chosen = chosen();
    return chosen.irradiances[chosen.selected];
  }

  private Samples chosen() {
    Samples traced = traced();
    if (traced.selected < 0) {
      throw new WizEyeException("this can only be used in forlsamples");
    }
    return traced;
  }

  @Override
  public void addDiffuse(Triple sum) {
    Samples traced = traced();
    for (int index = 0; index < traced.count; index++) {
      double cosine = context.facingNormal().dot(traced.directions[index]);
      if (cosine > 0) {
        sum.addScaled(traced.irradiances[index], cosine * (1 / Math.PI));
      }
    }
  }

  private Samples traced() {
    int light = current();
    Samples found = samples[light];
    if (found == null) {
      found = new Samples(sources[light].cells());
      samples[light] = found;
    }
    if (found.point != point) {
      trace(sources[light], found);
    }
    return found;
  }

  private void trace(LightSource source, Samples found) {
    found.point = point;
    found.count = 0;
    found.selected = -1;
    if (source instanceof AreaSource || !(source instanceof LampSource)) {
      context.sampler().nextPair(pair);
    }
    DirectLight direct = context.directLight;
    LightPlace place = direct.place;
    int cells = found.directions.length;
    for (int cell = 0; cell < cells; cell++) {

      Triple irradiance = found.irradiances[found.count];
      if (source.sampleAlone(context.position(), cell, pair.x, pair.y, place)
          && context.facingNormal().dot(place.direction) > 0
          && direct.arrive(source, false, false, irradiance)) {
        irradiance.scale(1.0 / cells);
        found.directions[found.count++].set(place.direction);
      }
    }
  }
}
