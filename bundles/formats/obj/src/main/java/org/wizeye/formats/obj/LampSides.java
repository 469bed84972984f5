package org.wizeye.formats.obj;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;
import org.wizeye.scene.Surface;

/**
 * OBJ does not say which side of a face emits. A lamp whose faces all look towards the middle of
 * the model is taken to shine that way alone: its back, just under a ceiling, would make a glaring
 * strip that nobody meant and that fills the room with fireflies. Any other lamp shines both ways.
 */
final class LampSides {
  private LampSides() {}

  static Model decide(Model model) {
    if (model.surfaces().stream().noneMatch(LampSides::emits)) {
      return model;
    }
    Vector3d middle = model.bounds().centre();
    Set<Integer> twoSided = new HashSet<>();
    for (SceneObject object : model.objects()) {
      for (SceneObject.Part part : object.parts()) {
        if (!emits(model.surfaces().get(part.surface())) || !looksAt(part.mesh(), middle)) {
          twoSided.add(part.surface());
        }
      }
    }
    List<Surface> surfaces = new ArrayList<>();
    for (Surface surface : model.surfaces()) {
      surfaces.add(
          twoSided.contains(surfaces.size())
              ? surface
              : new Surface(
                  surface.name(), surface.material().with("BackEmission", Value.of(false))));
    }
    return new Model(
        model.objects(),
        surfaces,
        model.cameras(),
        model.lamps(),
        model.embeddedImages(),
        model.warnings());
  }

  private static boolean emits(Surface surface) {
    return surface.material().values().containsKey("Emission");
  }

  /** OBJ's meshes are in world space already. */
  private static boolean looksAt(Mesh mesh, Vector3dc point) {
    for (int first = 0; first < mesh.indices().length; first += 3) {
      Vector3d corner = vertex(mesh, first);
      Vector3d normal =
          vertex(mesh, first + 1).sub(corner).cross(vertex(mesh, first + 2).sub(corner));
      if (!(point.sub(corner, new Vector3d()).angleCos(normal) > 0.1)) {
        return false;
      }
    }
    return true;
  }

  private static Vector3d vertex(Mesh mesh, int index) {
    int at = 3 * mesh.indices()[index];
    return new Vector3d(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
  }
}
