package org.wizeye.formats.gltf;

import java.util.List;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.importing.MaterialBuilder;
import org.wizeye.scene.importing.Standard;

/** Maps one material and its extensions onto the Standard MOP. */
final class MaterialReader {
  private final Json material;
  private final Textures textures;
  private final MaterialBuilder standard = new MaterialBuilder();

  MaterialReader(Json material, Textures textures) {
    this.material = material;
    this.textures = textures;
  }

  /** The places where a material may use an image as an sRGB colour. */
  static List<Json> colourTextures(Json material) {
    return List.of(
        material.get("pbrMetallicRoughness").get("baseColorTexture"),
        material.get("emissiveTexture"),
        material.extension("KHR_materials_specular").get("specularColorTexture"),
        material.extension("KHR_materials_sheen").get("sheenColorTexture"));
  }

  Assignment read() {
    Json pbr = material.get("pbrMetallicRoughness");
    double[] base = pbr.get("baseColorFactor").numbers(1, 1, 1, 1);
    colour(Standard.BASE_COLOR, base, pbr.get("baseColorTexture"));
    alpha(base[3], pbr.get("baseColorTexture"));
    boolean solid = false;
    boolean unlit = extension("unlit").isPresent();
    standard.set(Standard.UNLIT, unlit ? 1 : 0);
    if (unlit) {
      standard.set(Standard.TRANSMISSION, 0); // No other value can change an unlit surface.
    } else {
      Json packed = pbr.get("metallicRoughnessTexture");
      number(Standard.METALLIC, pbr.get("metallicFactor").number(1), packed, "Blue");
      number(Standard.ROUGHNESS, pbr.get("roughnessFactor").number(1), packed, "Green");
      emission();
      smooth();
      relief();
      specular();
      coatAndSheen();
      solid = transmission();
    }
    // Light must meet a volume's boundary from within too, whatever doubleSided says.
    standard.set(Standard.DOUBLE_SIDED, solid || material.get("doubleSided").isTrue() ? 1 : 0);
    return standard.build();
  }

  private void alpha(double factor, Json texture) {
    Json given = material.get("alphaMode");
    String mode =
        switch (given.text("OPAQUE")) {
          case "OPAQUE" -> "Opaque";
          case "MASK" -> "Mask";
          case "BLEND" -> "Blend";
          default -> throw given.expected("OPAQUE, MASK or BLEND");
        };
    standard.alphaMode(mode);
    double cutoff = material.get("alphaCutoff").number(0.5);
    standard.set(Standard.ALPHA_CUTOFF, cutoff);
    if (mode.equals("Mask")) {
      // A cutoff above one hides everything, and must still do so once it is clamped.
      number(Standard.OPACITY, cutoff > 1 ? 0 : factor, texture, "Alpha");
    } else if (mode.equals("Blend")) {
      number(Standard.OPACITY, factor, texture, "Alpha");
    } else {
      standard.set(Standard.OPACITY, 1);
    }
  }

  private void emission() {
    double strength = extension("emissive_strength").get("emissiveStrength").number(1);
    double[] factor = material.get("emissiveFactor").numbers(0, 0, 0);
    double[] radiance = {factor[0] * strength, factor[1] * strength, factor[2] * strength};
    colour(Standard.EMISSION, radiance, material.get("emissiveTexture"));
    standard.set(Standard.BACK_EMISSION, 1);
  }

  /** What holds without normal maps. */
  private void smooth() {
    double[] flat = {0.5, 0.5, 1};
    standard.set(Standard.NORMAL, flat);
    standard.set(Standard.NORMAL_SCALE, 1);
    standard.set(Standard.NORMAL_CHANNEL, 0);
    standard.set(Standard.CLEARCOAT_NORMAL, flat);
    standard.set(Standard.CLEARCOAT_NORMAL_SCALE, 1);
  }

  private void relief() {
    Json normals = material.get("normalTexture");
    textures
        .normals(normals)
        .ifPresent(image -> standard.normalMap(image, normals.get("scale").number(1)));
    Json occlusion = material.get("occlusionTexture");
    number(Standard.OCCLUSION, 1, occlusion, "Red");
    standard.set(Standard.OCCLUSION_STRENGTH, occlusion.get("strength").number(1));
  }

  private void specular() {
    double index = extension("ior").get("ior").number(1.5);
    // Zero stands for an infinite index.
    standard.set(Standard.IOR, index == 0 ? Double.POSITIVE_INFINITY : index);
    Json specular = extension("specular");
    pair(Standard.SPECULAR, specular, "specular", 1, "Alpha");
    colour(
        Standard.SPECULAR_COLOR,
        specular.get("specularColorFactor").numbers(1, 1, 1),
        specular.get("specularColorTexture"));
  }

  private void coatAndSheen() {
    Json coat = extension("clearcoat");
    pair(Standard.CLEARCOAT, coat, "clearcoat", 0, "Red");
    pair(Standard.CLEARCOAT_ROUGHNESS, coat, "clearcoatRoughness", 0, "Green");
    Json normals = coat.get("clearcoatNormalTexture");
    textures
        .normals(normals)
        .ifPresent(image -> standard.clearcoatNormalMap(image, normals.get("scale").number(1)));
    Json sheen = extension("sheen");
    colour(
        Standard.SHEEN_COLOR,
        sheen.get("sheenColorFactor").numbers(0, 0, 0),
        sheen.get("sheenColorTexture"));
    pair(Standard.SHEEN_ROUGHNESS, sheen, "sheenRoughness", 0, "Alpha");
  }

  /** Returns whether the surface bounds a volume. */
  private boolean transmission() {
    pair(Standard.TRANSMISSION, extension("transmission"), "transmission", 0, "Red");
    Json volume = extension("volume");
    boolean solid = volume.get("thicknessFactor").number(0) > 0;
    standard.set(Standard.SOLID, solid ? 1 : 0);
    standard.set(Standard.ATTENUATION_COLOR, volume.get("attenuationColor").numbers(1, 1, 1));
    standard.set(Standard.ATTENUATION_DISTANCE, volume.get("attenuationDistance").number(0));
    return solid;
  }

  private Json extension(String name) {
    return material.extension("KHR_materials_" + name);
  }

  /** A number given as stemFactor times stemTexture. */
  private void pair(Standard what, Json owner, String stem, double fallback, String channel) {
    number(what, owner.get(stem + "Factor").number(fallback), owner.get(stem + "Texture"), channel);
  }

  private void number(Standard what, double factor, Json texture, String channel) {
    standard.set(what, factor);
    textures.number(texture, channel).ifPresent(image -> standard.multiply(what, image));
  }

  private void colour(Standard what, double[] factor, Json texture) {
    standard.set(what, factor);
    textures.colour(texture).ifPresent(image -> standard.multiply(what, image));
  }
}
