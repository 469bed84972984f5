package org.wizeye.formats.gltf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Surface;
import org.wizeye.scene.importing.UniqueNames;

/** Makes a surface of each material that the scene uses. */
final class Materials {
  private final Document document;
  private final Textures textures;
  private final Map<Integer, Integer> surfaceByMaterial = new HashMap<>();
  private final List<Surface> surfaces = new ArrayList<>();
  private final UniqueNames names = new UniqueNames();

  Materials(Document document, Textures textures) {
    this.document = document;
    this.textures = textures;
    for (Json material : document.root().get("materials").items()) {
      MaterialReader.colourTextures(material).forEach(textures::noteColour);
    }
  }

  List<Surface> surfaces() {
    return surfaces;
  }

  /** The index of a primitive's surface. */
  int surface(Json primitive, Mesh mesh) {
    Json reference = primitive.get("material");
    int index = surfaceByMaterial.computeIfAbsent(reference.whole(-1), _ -> add(reference));
    for (List<AssignedLayer> stack : surfaces.get(index).material().layers().values()) {
      Value given = stack.getFirst().layer().values().get("UVChannel");
      if (given instanceof Value.Scalar(double channel)
          && channel >= mesh.textureCoordinates().size()) {
        document.warn(
            "channel",
            primitive,
            "its material needs TEXCOORD_" + (int) channel + ", which it lacks");
      }
    }
    return index;
  }

  private int add(Json reference) {
    // Every member of an absent value is absent, which is just what the default material is.
    Json material = reference.isPresent() ? document.follow(reference, "materials") : reference;
    String name = reference.isPresent() ? material.name("Material " + material.index()) : "Default";
    surfaces.add(new Surface(names.claim(name), new MaterialReader(material, textures).read()));
    return surfaces.size() - 1;
  }
}
