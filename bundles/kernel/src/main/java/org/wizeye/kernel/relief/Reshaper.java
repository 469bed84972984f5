package org.wizeye.kernel.relief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wizeye.kernel.Supervisor;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/**
 * Gives a model the meshes that its materials ask for, frame after frame. What comes out as it did
 * in the frame before is the very same mesh.
 */
public final class Reshaper {
  /** What a frame brings to the work. */
  public interface Frame {
    int threads();

    Supervisor supervisor();

    /** Asked only if a material dices by pixels. */
    Viewpoint viewpoint();

    /** Makes a displacer for each thread, over these objects' meshes. */
    Supplier<Displacer> displacers(List<SceneObject> undisplaced);

    void warn(String message);
  }

  private record Kin(List<SceneObject.Part> parts, List<Wish> wishes) {}

  private record Smoothing(List<Mesh> meshes, List<OptionalDouble> angles) {
    static Smoothing of(Kin kin) {
      List<Mesh> meshes = kin.parts.stream().map(SceneObject.Part::mesh).toList();
      return new Smoothing(
          meshes,
          IntStream.range(0, meshes.size())
              .mapToObj(part -> kin.wishes.get(part).angleFor(meshes.get(part)))
              .toList());
    }
  }

  private final List<SceneObject> objects;
  private final Map<Smoothing, List<Mesh>> smoothed = new HashMap<>();
  private final Map<Kin, Family> families = new HashMap<>();

  public Reshaper(List<SceneObject> objects) {
    this.objects = objects;
  }

  /** Takes a wish for each surface. Objects and their parts keep their order. */
  public List<SceneObject> reshape(List<Wish> wishes, Frame frame) {
    Map<Kin, List<Integer>> members = members(wishes);
    families.keySet().retainAll(members.keySet());
    if (members.isEmpty()) {
      smoothed.clear();
      return objects;
    }
    smoothed
        .keySet()
        .retainAll(members.keySet().stream().map(Smoothing::of).collect(Collectors.toSet()));
    Crew crew = new Crew(frame.threads());
    List<SceneObject> result = new ArrayList<>(objects);
    members.forEach((kin, indices) -> {
      Family family = frame.supervisor().excuse(() -> family(kin, crew));
      indices.forEach(index -> replace(result, index, family.smoothed));
    });
    members.keySet().removeIf(kin -> !family(kin, crew).displaced());
    if (!members.isEmpty()) {
      Workshop workshop =
          new Workshop(crew, frame.supervisor(), frame.displacers(List.copyOf(result)));
      int[] firstPlaced = new int[objects.size() + 1];
      for (int index = 0; index < objects.size(); index++) {
        firstPlaced[index + 1] = firstPlaced[index] + objects.get(index).parts().size();
      }
      members.forEach((kin, indices) -> {
        Family family = family(kin, crew);
        List<Instance> instances =
            indices.stream()
                .filter(index -> hasVolume(objects.get(index), frame))
                .map(index ->
                    family.instance(
                        index, objects.get(index), firstPlaced[index], frame::viewpoint))
                .toList();
        family
            .displace(instances, workshop)
            .forEach((index, parts) -> replace(result, index, parts));
      });
    }
    return List.copyOf(result);
  }

  /** The objects that any wish changes, by what they have in common. */
  private Map<Kin, List<Integer>> members(List<Wish> wishes) {
    Map<Kin, List<Integer>> members = new LinkedHashMap<>();
    boolean any = wishes.stream().anyMatch(Wish::changesMesh);
    for (int index = 0; any && index < objects.size(); index++) {
      List<SceneObject.Part> parts = objects.get(index).parts();
      List<Wish> own = parts.stream().map(part -> wishes.get(part.surface())).toList();
      if (own.stream().anyMatch(Wish::changesMesh)) {
        members.computeIfAbsent(new Kin(parts, own), _ -> new ArrayList<>()).add(index);
      }
    }
    return members;
  }

  private Family family(Kin kin, Crew crew) {
    return families.computeIfAbsent(
        kin,
        _ ->
            new Family(
                kin.parts,
                smoothed.computeIfAbsent(
                    Smoothing.of(kin), key -> Smoother.smooth(key.meshes, key.angles, crew)),
                kin.wishes));
  }

  private static void replace(List<SceneObject> objects, int index, List<SceneObject.Part> parts) {
    SceneObject object = objects.get(index);
    objects.set(index, object.withParts(parts));
  }

  /** Offsets are kept in object space, which a flattened object has no way back to. */
  private static boolean hasVolume(SceneObject object, Frame frame) {
    boolean has = Double.isFinite(1 / object.toWorld().determinant3x3());
    if (!has) {
      frame.warn(object.name() + " is not displaced, because its transform flattens it");
    }
    return has;
  }
}
