package org.wizeye.kernel.relief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private final int own;
  private final Map<Smoothing, List<Mesh>> smoothed = new HashMap<>();
  private final Map<Kin, Family> families = new HashMap<>();

  /** Takes the number of the model's own objects. Any after them are particles. */
  public Reshaper(int own) {
    this.own = own;
  }

  /** Takes a wish for each surface. Objects and their parts keep their order. */
  public List<SceneObject> reshape(List<SceneObject> objects, List<Wish> wishes, Frame frame) {
    Map<Kin, List<Integer>> members = members(objects, wishes);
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
        // There may be millions of particles, so one of them is displaced for all.
        Optional<Integer> leader =
            indices.stream()
                .filter(index -> index >= own && hasVolume(objects.get(index)))
                .findFirst();
        List<Instance> instances =
            Stream.concat(
                    indices.stream()
                        .filter(index -> index < own && hasVolume(objects.get(index), frame)),
                    leader.stream())
                .map(index ->
                    family.instance(
                        index, objects.get(index), firstPlaced[index], frame::viewpoint))
                .toList();
        family
            .displace(instances, workshop)
            .forEach((index, parts) -> replace(result, index, parts));
        leader
            .map(first -> result.get(first).parts())
            .ifPresent(parts ->
                indices.stream()
                    .filter(index -> index >= own)
                    .forEach(index -> replace(result, index, parts)));
      });
    }
    return List.copyOf(result);
  }

  /** The objects that any wish changes, by what they have in common. */
  private Map<Kin, List<Integer>> members(List<SceneObject> objects, List<Wish> wishes) {
    Map<Kin, List<Integer>> members = new LinkedHashMap<>();
    Map<List<SceneObject.Part>, Optional<List<Integer>>> byParts = new HashMap<>();
    boolean any = wishes.stream().anyMatch(Wish::changesMesh);
    for (int index = 0; any && index < objects.size(); index++) {
      Optional<List<Integer>> kindred =
          byParts.computeIfAbsent(
              objects.get(index).parts(),
              parts -> {
                List<Wish> theirs = parts.stream().map(part -> wishes.get(part.surface())).toList();
                return theirs.stream().anyMatch(Wish::changesMesh)
                    ? Optional.of(
                        members.computeIfAbsent(new Kin(parts, theirs), _ -> new ArrayList<>()))
                    : Optional.empty();
              });
      if (kindred.isPresent()) {
        kindred.get().add(index);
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
    objects.set(index, objects.get(index).withParts(parts));
  }

  /** Offsets are kept in object space, which a flattened object has no way back to. */
  private static boolean hasVolume(SceneObject object) {
    return Double.isFinite(1 / object.toWorld().determinant3x3());
  }

  private static boolean hasVolume(SceneObject object, Frame frame) {
    boolean has = hasVolume(object);
    if (!has) {
      frame.warn(object.name() + " is not displaced, because its transform flattens it");
    }
    return has;
  }
}
