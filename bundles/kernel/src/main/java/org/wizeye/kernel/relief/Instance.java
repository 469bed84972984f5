package org.wizeye.kernel.relief;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.wizeye.api.Triple;

/**
 * One object that is to be displaced, and the running of its materials over a net.
 *
 * @param index among the model's objects
 * @param placed for each part of its net, the index among the placed meshes
 */
record Instance(int index, String name, List<Integer> placed, Gauge gauge) {
  /** Sites that are tried first, which tell most unlike instances apart at once. */
  private static final int GLANCES = 32;

  /** Offsets are alike if they differ by less than this part of their length. */
  private static final double TOLERANCE = 1e-4;

  /** Where each site goes, in object space. */
  float[] offsets(Net net, Supplier<Displacer> displacers, Crew crew) {
    float[] offsets = new float[3 * net.sites.count()];
    crew.eachWith(
        net.sites.count(),
        () -> {
          Probe probe = new Probe(this, net, gauge, displacers.get());
          return site -> Floats.set(offsets, site, probe.offset(site));
        });
    return offsets;
  }

  /** Whether every site of another instance's shape would go to the same place for this one. */
  boolean movesAs(Shape shape, Supplier<Displacer> displacers, Crew crew) {
    int count = shape.net.sites.count();
    Probe first = new Probe(this, shape.net, shape.gauge, displacers.get());
    for (long glance = 0; glance < Math.min(count, GLANCES); glance++) {
      if (!first.agrees((int) (glance * count / GLANCES), shape.offsets)) {
        return false;
      }
    }
    AtomicBoolean differs = new AtomicBoolean();
    crew.eachWith(
        count,
        () -> {
          Probe probe = new Probe(this, shape.net, shape.gauge, displacers.get());
          return site -> {
            if (!differs.get() && !probe.agrees(site, shape.offsets)) {
              differs.set(true);
            }
          };
        });
    return !differs.get();
  }

  /** One thread's way of asking for offsets. */
  private static final class Probe {
    private final Instance instance;
    private final Net net;
    private final Gauge diced;
    private final Displacer displacer;
    private final Matrix4dc toObject;
    private final double enlargement;
    private final Triple result = new Triple();
    private final Triple known = new Triple();

    /** Takes the gauge that the net was diced by, which may be another instance's. */
    Probe(Instance instance, Net net, Gauge diced, Displacer displacer) {
      this.instance = instance;
      this.net = net;
      this.diced = diced;
      this.displacer = displacer;
      toObject = instance.gauge.toWorld().invertAffine(new Matrix4d());
      enlargement = instance.gauge.scale() / diced.scale();
    }

    Triple offset(int site) {
      Sites sites = net.sites;
      int part = sites.part(site);
      if (!diced.displaces(part)) {
        return result.set(0);
      }
      displacer.offset(
          instance.placed.get(part),
          net.patchwork.triangle(sites.faces[site]),
          sites.weights[2 * site],
          sites.weights[2 * site + 1],
          enlargement * diced.limit(part, Floats.get(net.knots, sites.knots[site], result)),
          result);
      return Gauge.transform(toObject, result);
    }

    boolean agrees(int site, float[] offsets) {
      double rounding = 0x1p-23 * Floats.get(net.knots, net.sites.knots[site], known).length();
      Floats.get(offsets, site, known);
      return offset(site).addScaled(known, -1).length() <= TOLERANCE * known.length() + rounding;
    }
  }
}
