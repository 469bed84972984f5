package org.wizeye.formats.obj;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wizeye.scene.importing.ImageLayer;
import org.wizeye.scene.importing.MaterialBuilder;
import org.wizeye.scene.importing.NearbyFiles;
import org.wizeye.scene.importing.Standard;
import org.wizeye.scene.importing.Warnings;

/** Finds a material's images, and lays them on its parameters. */
final class MaterialMaps {
  private final Material material;
  private final MaterialBuilder standard;
  private final NearbyFiles nearby;
  private final Warnings warnings;

  MaterialMaps(Material material, MaterialBuilder standard, NearbyFiles nearby, Warnings warnings) {
    this.material = material;
    this.standard = standard;
    this.nearby = nearby;
    this.warnings = warnings;
  }

  /**
   * Sets a colour and its map, if the file gives either. Exporters write black beside a map that
   * should stand alone.
   */
  void colour(Standard what, String keyword) {
    boolean mapped = multiply(what, "map_" + keyword, true);
    Colour given = material.colour(keyword, 0);
    boolean alone = given.largest() <= 0 && material.maps().containsKey("map_" + keyword);
    if (alone ? mapped : material.values().containsKey(keyword)) {
      standard.set(what, (alone ? Colour.grey(1) : given).toArray());
    }
  }

  /** Sets a number and its map, by the same rule. */
  void number(Standard what, String keyword) {
    boolean mapped = multiply(what, "map_" + keyword, false);
    boolean alone = mapped && material.number(keyword, 0) <= 0;
    if (alone || material.values().containsKey(keyword)) {
      standard.set(what, alone ? 1 : material.number(keyword, 0));
    }
  }

  /** Returns whether the material has this map, and its file was found. */
  boolean multiply(Standard what, String keyword, boolean srgb) {
    Optional<ImageLayer> image = layer(keyword, srgb, "Luminance");
    image.ifPresent(layer -> standard.multiply(what, layer));
    return image.isPresent();
  }

  /** Lays map_d on the opacity: the alpha of the colour map's image, or another's luminance. */
  boolean cutOut() {
    Optional<Path> mask = find("map_d");
    boolean shared = mask.isPresent() && mask.equals(find("map_kd"));
    Optional<ImageLayer> image = layer("map_d", shared, shared ? "Alpha" : "Luminance");
    image.ifPresent(layer -> standard.multiply(Standard.OPACITY, layer));
    return image.isPresent();
  }

  /** Lays on the normal map, and warns of maps that would change the picture but are not used. */
  void relief() {
    Map<String, TextureMap> maps = material.maps();
    String keyword = maps.containsKey("norm") ? "norm" : "bump";
    TextureMap relief = maps.get(keyword);
    if (relief != null) {
      if (keyword.equals("norm")
          || material.author() == Material.Author.BLENDER
          || relief.file().matches("(?i).*normal[^/\\\\]*")) {
        layer(keyword, false, "Luminance")
            .ifPresent(image -> standard.normalMap(image, relief.strength()));
      } else {
        warnings.add(
            "bump", relief.place() + "height bump maps are not supported, and are left out");
      }
    }
    for (String unused : List.of("map_Ns", "map_Tr", "map_refl", "refl", "disp", "decal")) {
      TextureMap map = maps.get(unused.toLowerCase(Locale.ROOT));
      if (map != null) {
        warnings.add(unused, map.place() + unused + " is not supported, and is left out");
      }
    }
  }

  private Optional<ImageLayer> layer(String keyword, boolean srgb, String usualChannel) {
    TextureMap map = material.maps().get(keyword);
    if (map == null) {
      return Optional.empty();
    }
    String channel = map.channel().isEmpty() ? usualChannel : map.channel();
    String wrap = map.clamp() ? "Clamp" : "Repeat";
    ImageLayer.Sampling sampling = new ImageLayer.Sampling(wrap, wrap, Optional.empty());
    return find(keyword)
        .map(file -> new ImageLayer(file.toString(), srgb, channel, map.placement(), sampling));
  }

  private Optional<Path> find(String keyword) {
    TextureMap map = material.maps().get(keyword);
    if (map == null) {
      return Optional.empty();
    }
    NearbyFiles.Search search = nearby.find(map.library(), map.spellings());
    if (search.found().isEmpty()) {
      String what = "the texture " + map.file();
      warnings.add(what, map.place() + search.failure(what));
    }
    return search.found();
  }
}
