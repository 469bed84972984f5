package org.wizeye.formats.obj;

import java.util.function.DoubleSupplier;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.importing.MaterialBuilder;
import org.wizeye.scene.importing.NearbyFiles;
import org.wizeye.scene.importing.Standard;
import org.wizeye.scene.importing.Warnings;

/** Maps an MTL material onto the Standard MOP, by what its author is likely to have meant. */
final class MaterialMapper {
  /** A Kd below this is black in all but name. */
  private static final double NEARLY_BLACK = 0.05;

  private final Material material;
  private final MaterialBuilder standard = new MaterialBuilder();
  private final MaterialMaps maps;
  private final Warnings warnings;
  private final int model;
  private final double opacity;
  private final double index;
  private final boolean fromBlender;

  MaterialMapper(Material material, NearbyFiles nearby, Warnings warnings) {
    this.material = material;
    this.warnings = warnings;
    maps = new MaterialMaps(material, standard, nearby, warnings);
    model = (int) material.number("illum", 2);
    opacity = material.number("d", 1 - material.number("tr", 0));
    index = material.number("ni", 1);
    fromBlender = material.author() != Material.Author.UNKNOWN;
  }

  /** Takes the length on the surface of one unit of its texture coordinates. */
  Assignment map(DoubleSupplier span) {
    boolean glass = isGlass();
    boolean mirror = isMirror();
    // The illumination model always says whether a surface is a mirror, glass, or neither.
    standard.set(Standard.METALLIC, mirror && !glass ? 1 : 0);
    standard.set(Standard.TRANSMISSION, glass ? 1 : 0);
    if (glass) {
      glass();
    } else if (mirror) {
      maps.colour(Standard.BASE_COLOR, "ks");
    } else {
      ordinary();
    }
    // Exporters write Ni 1 to mean nothing, and it would put out every highlight.
    if (index > 1) {
      standard.set(Standard.IOR, index);
    }
    // In MTL a traced reflection is sharp: Ns shapes the highlight alone.
    if (glass || mirror || material.values().containsKey("ns")) {
      standard.set(Standard.ROUGHNESS, glass || mirror ? 0 : roughnessOfExponent());
    }
    maps.number(Standard.ROUGHNESS, "pr");
    maps.colour(Standard.EMISSION, "ke");
    maps.colour(Standard.SHEEN_COLOR, "ps");
    if (material.has("ps") && material.colour("ps", 1).largest() > 0) {
      standard.set(Standard.SHEEN_ROUGHNESS, 0.5);
    }
    maps.number(Standard.CLEARCOAT, "pc");
    maps.number(Standard.CLEARCOAT_ROUGHNESS, "pcr");
    dissolve(glass ? 1 : opacity);
    maps.relief(span);
    return standard.build();
  }

  /**
   * Exporters write a glass model for other ends: Maya illum 4 for everything, and Blender illum 9
   * for any alpha. So the model counts only with some other sign of glass.
   */
  private boolean isGlass() {
    boolean refracts = model == 6 || model == 7;
    if (fromBlender
        || !(refracts || model == 4 || model == 9)
        || material.maps().containsKey("map_d")
        || material.maps().containsKey("map_kd")) {
      return false;
    }
    Colour filter = material.colour("tf", 1);
    boolean filters = filter.largest() > 0 && !filter.equals(Colour.grey(1));
    if (index <= 1) {
      return filters && opacity >= 1;
    }
    return refracts || filters || opacity < 1 || material.colour("kd", 0).largest() < NEARLY_BLACK;
  }

  private boolean isMirror() {
    double specular = material.colour("ks", 0).largest();
    boolean strong =
        specular > 0.5
            || (specular >= 0.25
                && specular > material.colour("kd", 0).largest()
                && !material.maps().containsKey("map_kd"));
    return (model == 3 || model == 5) && strong && !material.has("pm") && !isBlenderMetal();
  }

  /** Blender writes a metal as illum 3 or 6, with its colour in Kd and its metalness in Ka. */
  private boolean isBlenderMetal() {
    return fromBlender && (model == 3 || model == 6) && material.has("ka");
  }

  /** Files disagree on whether Tf is what passes or what is stopped, so only its hue is used. */
  private void glass() {
    Colour tint = material.colour("tf", 1);
    Colour diffuse = material.colour("kd", 0);
    tint = tint.isGrey() && diffuse.largest() >= NEARLY_BLACK ? diffuse : tint;
    standard.set(Standard.BASE_COLOR, tint.hue().toArray());
    standard.set(Standard.SOLID, index > 1 ? 1 : 0);
    standard.set(Standard.SPECULAR, material.colour("ks", 1).largest() > 0 ? 1 : 0);
  }

  private void ordinary() {
    maps.colour(Standard.BASE_COLOR, "kd");
    if (isBlenderMetal()) {
      standard.set(Standard.METALLIC, material.number("ka", 0));
    }
    maps.number(Standard.METALLIC, "pm");
    boolean physical = material.has("pr") || material.has("pm");
    // Ks 0.5 is the usual way to write an ordinary dielectric.
    Colour specular = material.colour("ks", physical || material.has("ks") ? 0.5 : 0);
    if ((model < 2 && !physical) || specular.largest() <= 0) {
      standard.set(Standard.SPECULAR, 0);
    } else {
      standard.set(Standard.SPECULAR, 2 * specular.largest());
      standard.set(Standard.SPECULAR_COLOR, specular.hue().toArray());
      maps.multiply(Standard.SPECULAR_COLOR, "map_ks", true);
    }
    if (material.author() == Material.Author.BLENDER && material.number("tf", 0) > 0) {
      standard.set(Standard.TRANSMISSION, material.number("tf", 0));
      standard.set(Standard.SOLID, 1);
    }
  }

  private double roughnessOfExponent() {
    double exponent = Math.max(0, material.number("ns", 0));
    // A Blinn-Phong lobe matches microfacets whose alpha, roughness squared, is sqrt(2 / (n + 2)).
    return fromBlender ? 1 - Math.sqrt(exponent / 1000) : Math.pow(2 / (exponent + 2), 0.25);
  }

  private void dissolve(double given) {
    boolean masked = maps.cutOut();
    // A zero beside a map, like a black Kd beside one, means that the map alone counts.
    double value = given <= 0 && material.maps().containsKey("map_d") ? 1 : given;
    standard.set(Standard.OPACITY, value);
    standard.alphaMode(masked || value < 1 ? "Blend" : "Opaque");
    if (value <= 0) {
      warnings.add(
          "invisible " + material.name(),
          material.place() + material.name() + " is invisible, because it has d 0 or Tr 1");
    }
  }
}
