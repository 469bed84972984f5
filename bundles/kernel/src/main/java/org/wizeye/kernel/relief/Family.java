package org.wizeye.kernel.relief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/**
 * The instances of one list of parts, while their materials' wishes stay the same. It keeps what it
 * has made for them from frame to frame.
 */
final class Family {
  /** An instance is compared with no more than so many shapes, the latest. */
  private static final int MOST_COMPARED = 8;

  /**
   * An instance may take another's dicing if that leaves its edges less than this much too long.
   */
  private static final double SLACK = 1.5;

  /** Smoothed, and not displaced. */
  final List<SceneObject.Part> smoothed;

  private final List<Wish> wishes;

  /** The parts that are displaced or touch one that is, and their net before dicing. */
  private final List<Integer> sewn;

  private final Net whole;

  /** By the index of the object that each was made for. */
  private Map<Integer, Shape> shapes = new HashMap<>();

  /** Takes the parts, the same after smoothing, and a wish for each. */
  Family(List<SceneObject.Part> parts, List<Mesh> meshes, List<Wish> wishes) {
    this.wishes = wishes;
    smoothed =
        IntStream.range(0, parts.size())
            .mapToObj(part -> new SceneObject.Part(meshes.get(part), parts.get(part).surface()))
            .toList();
    Net all = Net.of(wishes.stream().anyMatch(Wish::displaces) ? meshes : List.of());
    sewn = touched(all);
    whole =
        (sewn.size() == meshes.size() ? all : Net.of(sewn.stream().map(meshes::get).toList()))
            .withoutCollapsed();
  }

  private List<Integer> touched(Net net) {
    BitSet moving = new BitSet();
    for (int site = 0; site < net.sites.count(); site++) {
      if (wishes.get(net.sites.part(site)).displaces()) {
        moving.set(net.sites.knots[site]);
      }
    }
    BitSet parts = new BitSet();
    for (int site = 0; site < net.sites.count(); site++) {
      if (moving.get(net.sites.knots[site])) {
        parts.set(net.sites.part(site));
      }
    }
    return parts.stream().boxed().toList();
  }

  boolean displaced() {
    return whole.triangles() > 0;
  }

  /** Takes the object's index, and that of its first part among the placed meshes. */
  Instance instance(int index, SceneObject object, int firstPlaced, Supplier<Viewpoint> viewpoint) {
    List<Wish> own = sewn.stream().map(wishes::get).toList();
    boolean byPixels =
        own.stream().anyMatch(wish -> wish.dicing().filter(one -> one.pixels() > 0).isPresent());
    return new Instance(
        index,
        object.name(),
        sewn.stream().map(part -> firstPlaced + part).toList(),
        new Gauge(own, object.toWorld(), byPixels ? viewpoint.get() : null));
  }

  /** Gives the parts of each instance, by its index. Those that come out alike share meshes. */
  Map<Integer, List<SceneObject.Part>> displace(List<Instance> instances, Workshop workshop) {
    boolean shared = wishes.stream().filter(Wish::displaces).allMatch(Wish::shared);
    Map<Integer, Shape> earlier = shapes;
    shapes = new HashMap<>();
    List<Shape> made = new ArrayList<>();
    Map<Integer, List<SceneObject.Part>> result = new HashMap<>();
    for (Instance instance : finestFirst(instances)) {
      Shape shape =
          made.reversed().stream()
              .limit(MOST_COMPARED)
              .filter(other -> shared || suits(other, instance, workshop))
              .findFirst()
              .orElse(null);
      if (shape == null) {
        shape = make(instance, earlier, workshop);
        shapes.put(instance.index(), shape);
        made.add(shape);
      }
      List<SceneObject.Part> parts = new ArrayList<>(smoothed);
      for (int part = 0; part < sewn.size(); part++) {
        int place = sewn.get(part);
        parts.set(place, new SceneObject.Part(shape.meshes.get(part), parts.get(place).surface()));
      }
      result.put(instance.index(), parts);
    }
    return result;
  }

  /** The one that needs the most detail gives its shape to the others. */
  private List<Instance> finestFirst(List<Instance> instances) {
    Triple middle = new Triple();
    Triple knot = new Triple();
    for (int index = 0; index < whole.knotCount(); index++) {
      middle.addScaled(Floats.get(whole.knots, index, knot), 1.0 / whole.knotCount());
    }
    int part = sewn.stream().map(wishes::get).map(Wish::displaces).toList().indexOf(true);
    return instances.stream()
        .sorted(
            Comparator.comparingDouble(
                one -> one.gauge().limit(part, knot.set(middle)) / one.gauge().scale()))
        .toList();
  }

  private static boolean suits(Shape shape, Instance instance, Workshop workshop) {
    return instance.movesAs(shape, workshop.displacers, workshop.crew)
        && Dicer.tooLong(shape.net, instance.gauge(), SLACK, workshop.crew) == null;
  }

  /**
   * The materials always run, since anything at all may have changed what they do. The costly steps
   * before and after them are left out if they would give what they gave.
   */
  private Shape make(Instance instance, Map<Integer, Shape> earlier, Workshop workshop) {
    Shape old = earlier.remove(instance.index());
    if (old != null && !old.gauge.equals(instance.gauge())) {
      old = null;
    }
    Net net = old != null ? old.net : workshop.dice(whole, instance);
    workshop.spend(net, instance);
    float[] offsets = instance.offsets(net, workshop.displacers, workshop.crew);
    return old != null && Arrays.equals(offsets, old.offsets)
        ? old
        : workshop.supervisor.excuse(
            () -> new Shape(instance.gauge(), net, offsets, workshop.crew));
  }
}
