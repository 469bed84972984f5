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
import org.wizeye.kernel.relief.Reshaper;
import org.wizeye.kernel.relief.Wish;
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
  private final Reshaper reshaper;
  private final Shaped original;
  private final ObjectSurvey objects;
  private final Path project;
  private final Console console;
  private final TextureCache textures = new TextureCache();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final Set<Integer> surfacesWithVertexAlpha = new HashSet<>();
  private final Map<String, Double> exposures = new HashMap<>();

  /** The model as the latest materials have shaped it, which the hierarchy is of. */
  private Shaped reshaped;

  /** The original while a frame's materials prepare, and from then on the reshaped one. */
  private Shaped current;

  private @Nullable Hierarchy hierarchy;
  private List<Boolean> hierarchyOpacity = List.of();

  SessionAssets(Model model, Path project, Console console) {
    this.project = project;
    this.model = model;
    this.reshaper = new Reshaper(model.objects());
    this.objects = new ObjectSurvey(model.objects());
    this.original = new Shaped(model);
    this.reshaped = original;
    this.current = original;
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

  /** A model, with what follows from its meshes. */
  private record Shaped(Model model, PlacedMeshes meshes, Map<Double, Camera> automaticCameras) {
    Shaped(Model model) {
      this(model, new PlacedMeshes(model), new ConcurrentHashMap<>());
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

  ObjectSurvey objects() {
    return objects;
  }

  PlacedMeshes meshes() {
    return current.meshes;
  }

  /** Goes back to the model's own meshes, so that no frame depends on the one before. */
  void startStage() {
    current = original;
  }

  /** Takes a wish for each surface, and returns whether the meshes are now not the model's own. */
  boolean reshape(List<Wish> wishes, Reshaper.Frame frame) {
    List<SceneObject> objects = reshaper.reshape(wishes, frame);
    boolean changed = !objects.equals(model.objects());
    if (!objects.equals(reshaped.model.objects())) {
      hierarchy = null;
      reshaped = changed ? new Shaped(with(objects)) : original;
    }
    current = reshaped;
    return changed;
  }

  /** Lays out objects that stand in for the model's. */
  PlacedMeshes place(List<SceneObject> objects) {
    return objects.equals(model.objects()) ? original.meshes : new PlacedMeshes(with(objects));
  }

  private Model with(List<SceneObject> objects) {
    return new Model(
        objects, model.surfaces(), model.cameras(), model.lamps(), Map.of(), List.of());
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

  /**
   * The hierarchy is built again only if a mesh has changed, or a surface has turned opaque or
   * transparent.
   */
  Hierarchy hierarchy(List<Boolean> opaqueBySurface, int threads) {
    if (hierarchy == null || !opaqueBySurface.equals(hierarchyOpacity)) {
      hierarchy = null;
      IdentityHashMap<Mesh, Geometry> geometries = new IdentityHashMap<>();
      List<Placement> placements = new ArrayList<>(reshaped.meshes.size());
      for (PlacedMesh placed : reshaped.meshes) {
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
    Shaped shaped = current;
    return shaped.automaticCameras.computeIfAbsent(
        aspect, _ -> AutomaticCamera.framing(shaped.meshes, shaped.model.bounds(), aspect));
  }

  /** Measured on a pass's first picture and then held, so that an animation does not flicker. */
  double automaticExposure(String pass, Picture picture) {
    return exposures.computeIfAbsent(pass, _ -> Exposure.automatic(picture));
  }
}
