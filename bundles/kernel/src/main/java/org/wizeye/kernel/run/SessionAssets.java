package org.wizeye.kernel.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Console;
import org.wizeye.api.PlacedException;
import org.wizeye.api.image.Texture;
import org.wizeye.image.Exposure;
import org.wizeye.image.Picture;
import org.wizeye.image.TextureCache;
import org.wizeye.kernel.film.AutomaticCamera;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.scene.Camera;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;
import org.wizeye.trace.Geometry;
import org.wizeye.trace.Hierarchy;
import org.wizeye.trace.Placement;

/** What a session keeps from frame to frame, whichever operators come and go. */
final class SessionAssets {
  private final Model model;
  private final PlacedMeshes meshes;
  private final Path project;
  private final Console console;
  private final TextureCache textures = new TextureCache();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final Set<Integer> surfacesWithVertexAlpha = new HashSet<>();
  private final Map<String, Double> exposures = new HashMap<>();
  private final Map<Double, Camera> automaticCameras = new HashMap<>();
  private @Nullable Hierarchy hierarchy;
  private List<Boolean> hierarchyOpacity = List.of();

  SessionAssets(Model model, Path project, Console console) {
    this.project = project;
    this.model = model;
    this.meshes = new PlacedMeshes(model);
    this.console = console;
    Set<SceneObject.Part> seen = new HashSet<>();
    for (SceneObject object : model.objects()) {
      for (SceneObject.Part part : object.parts()) {
        float[] colours = part.mesh().colours();
        if (colours != null && seen.add(part) && hasAlpha(colours)) {
          surfacesWithVertexAlpha.add(part.surface());
        }
      }
    }
  }

  private static boolean hasAlpha(float[] colours) {
    return IntStream.range(0, colours.length / 4).anyMatch(vertex -> colours[4 * vertex + 3] < 1);
  }

  boolean hasVertexAlpha(int surface) {
    return surfacesWithVertexAlpha.contains(surface);
  }

  Model model() {
    return model;
  }

  PlacedMeshes meshes() {
    return meshes;
  }

  Console console() {
    return console;
  }

  void warnOnce(String message) {
    if (warned.add(message)) {
      console.warn(message);
    }
  }

  /** Whether a name means an image within the model, or a file below the project's folder. */
  boolean inProject(String name) {
    if (model.embeddedImages().containsKey(name)) {
      return true;
    }
    try {
      Path file = Path.of(name).toAbsolutePath();
      return Files.exists(file)
          ? file.toRealPath().startsWith(project.toRealPath())
          : file.normalize().startsWith(project.toAbsolutePath().normalize());
    } catch (IOException | InvalidPathException _) {
      return false;
    }
  }

  Texture texture(String name, boolean srgb) {
    ByteBuffer embedded = model.embeddedImages().get(name);
    try {
      return embedded != null
          ? textures.embedded(name, embedded, srgb)
          : textures.file(Path.of(name), srgb);
    } catch (InvalidPathException failure) {
      throw new PlacedException(name + ": cannot read it: " + failure.getReason(), failure);
    }
  }

  /** The hierarchy is built again only if a surface has turned opaque or transparent. */
  Hierarchy hierarchy(List<Boolean> opaqueBySurface, int threads) {
    if (hierarchy == null || !opaqueBySurface.equals(hierarchyOpacity)) {
      hierarchy = null;
      IdentityHashMap<Mesh, Geometry> geometries = new IdentityHashMap<>();
      List<Placement> placements = new ArrayList<>(meshes.size());
      for (PlacedMesh placed : meshes) {
        Geometry geometry =
            geometries.computeIfAbsent(
                placed.mesh(), mesh -> new Geometry(mesh.positions(), mesh.indices()));
        placements.add(
            new Placement(geometry, placed.rows(), opaqueBySurface.get(placed.surface())));
      }
      hierarchy = Hierarchy.build(placements, threads);
      hierarchyOpacity = opaqueBySurface;
    }
    return hierarchy;
  }

  Camera automaticCamera(double aspect) {
    return automaticCameras.computeIfAbsent(
        aspect, _ -> AutomaticCamera.framing(meshes, model.bounds(), aspect));
  }

  /** Measured on a pass's first picture and then held, so that an animation does not flicker. */
  double automaticExposure(String pass, Picture picture) {
    return exposures.computeIfAbsent(pass, _ -> Exposure.automatic(picture));
  }
}
