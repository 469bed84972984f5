package org.wizeye.formats.gltf;

import java.util.List;
import java.util.Set;

/** Decides what to do about each extension that a file declares. */
final class Extensions {
  private static final Set<String> SUPPORTED =
      Set.of(
          "EXT_mesh_gpu_instancing",
          "EXT_texture_webp",
          "KHR_lights_punctual",
          "KHR_materials_clearcoat",
          "KHR_materials_emissive_strength",
          "KHR_materials_ior",
          "KHR_materials_sheen",
          "KHR_materials_specular",
          "KHR_materials_transmission",
          "KHR_materials_unlit",
          "KHR_materials_volume",
          "KHR_mesh_quantization",
          "KHR_texture_transform");

  /** Unless required, these hold a second copy of the same data, or nothing that a still shows. */
  private static final Set<String> INVISIBLE =
      Set.of(
          "EXT_instance_features",
          "EXT_mesh_features",
          "EXT_meshopt_compression",
          "EXT_structural_metadata",
          "EXT_texture_avif",
          "KHR_animation_pointer",
          "KHR_draco_mesh_compression",
          "KHR_interactivity",
          "KHR_materials_variants",
          "KHR_meshopt_compression",
          "KHR_node_hoverability",
          "KHR_node_selectability",
          "KHR_texture_basisu",
          "KHR_xmp",
          "KHR_xmp_json_ld",
          "MSFT_lod",
          "MSFT_texture_dds");

  private Extensions() {}

  static void check(Document document) {
    Json root = document.root();
    List<String> lacking = unsupported(root.get("extensionsRequired"));
    if (!lacking.isEmpty()) {
      throw root.error(
          "it requires "
              + String.join(" and ", lacking)
              + (lacking.size() == 1 ? ", which is" : ", which are")
              + " not supported");
    }
    for (String name : unsupported(root.get("extensionsUsed"))) {
      if (!INVISIBLE.contains(name)) {
        document.warn(name, root, name + " is not supported; the picture may differ without it");
      }
    }
  }

  private static List<String> unsupported(Json names) {
    return names.items().stream().map(Json::text).filter(n -> !SUPPORTED.contains(n)).toList();
  }
}
