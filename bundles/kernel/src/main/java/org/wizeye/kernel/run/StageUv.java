package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.wizeye.kernel.bake.Bake;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.shade.Integration;
import org.wizeye.kernel.shade.Stage;

/** Carries out the UV rendering that a frame's materials have asked for. */
final class StageUv {
  /** The operators of one surface, its material first, and what they have asked for. */
  private record Asked(List<Binding> operators, List<UvRequest> requests) {}

  private final FrameOperators operators;

  /** By surface. Each is filled by the one thread that prepares its material. */
  private final SortedMap<Integer, Asked> surfaces = new ConcurrentSkipListMap<>();

  StageUv(FrameOperators operators) {
    this.operators = operators;
  }

  /** A surface's material is about to prepare, in place of any that an earlier pass had. */
  void start(int surface) {
    surfaces.remove(surface);
  }

  private Asked asked(int surface) {
    return surfaces.computeIfAbsent(surface, _ -> new Asked(new ArrayList<>(), new ArrayList<>()));
  }

  /** Notes a surface's material, and then each of its ProOPs. */
  void note(int surface, Binding operator) {
    asked(surface).operators().add(operator);
  }

  List<Binding> operators(int surface) {
    return asked(surface).operators();
  }

  void add(int surface, UvRequest request) {
    asked(surface).requests().add(request);
  }

  /** Runs before a pass shades anything else. A request is carried out once. */
  void render(Stage stage, Integration integration, int threads) {
    Bake.Site site = new Bake.Site(stage, integration, true, threads, operators.supervisor());
    surfaces.forEach((surface, asked) -> {
      if (!asked.requests().isEmpty()) {
        SortedMap<Integer, List<Integer>> objects = meshesByObject(stage.meshes(), surface);
        asked.requests().forEach(request -> request.render(site, objects));
        asked.requests().clear();
      }
    });
  }

  private static SortedMap<Integer, List<Integer>> meshesByObject(
      PlacedMeshes meshes, int surface) {
    SortedMap<Integer, List<Integer>> objects = new TreeMap<>();
    for (int index = 0; index < meshes.size(); index++) {
      PlacedMesh mesh = meshes.get(index);
      if (mesh.surface() == surface) {
        objects.computeIfAbsent(mesh.objectNumber(), _ -> new ArrayList<>()).add(index);
      }
    }
    return objects;
  }
}
