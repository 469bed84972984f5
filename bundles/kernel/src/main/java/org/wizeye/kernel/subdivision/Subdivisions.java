package org.wizeye.kernel.subdivision;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/**
 * Keeps subdivided meshes for as long as each frame asks for them again. So instances stay
 * instances, and what is built on a mesh stays valid. For one thread at a time.
 */
public final class Subdivisions {
  private record Request(List<Mesh> meshes, Scheme scheme) {}

  private Map<Request, List<Mesh>> earlier = new HashMap<>();
  private Map<Request, List<Mesh>> current = new HashMap<>();
  private double frame = Double.NaN;

  /** Forgets what the frame before had no use for. */
  public void startFrame(double next) {
    if (next != frame) {
      frame = next;
      earlier = current;
      current = new HashMap<>();
    }
  }

  public SceneObject apply(SceneObject object, Scheme scheme) {
    if (scheme.levels() == 0) {
      return object;
    }
    List<SceneObject.Part> parts = object.parts();
    List<Mesh> finer =
        current.computeIfAbsent(
            new Request(parts.stream().map(SceneObject.Part::mesh).toList(), scheme),
            request ->
                Objects.requireNonNullElseGet(
                    earlier.remove(request), () -> Subdivider.subdivide(request.meshes(), scheme)));
    return object.withParts(
        IntStream.range(0, parts.size())
            .mapToObj(part -> new SceneObject.Part(finer.get(part), parts.get(part).surface()))
            .toList());
  }
}
