package org.wizeye.formats.obj;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.wizeye.scene.importing.ImageLayer;
import org.wizeye.scene.importing.MaterialBuilder;
import org.wizeye.scene.importing.NearbyFiles;
import org.wizeye.scene.importing.Standard;
import org.wizeye.scene.importing.Warnings;

/** Finds a material's images, and lays them on its parameters. */
final class MaterialMaps {
  /** MTL gives heights no unit, so white is this part of the image's side on the surface. */
  private static final double WHITE_HEIGHT = 0.01;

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

  /**
   * Lays on the maps of normals and heights, and warns of maps that would change the picture but
   * are not used.
   *
   * @param span the length on the surface of one unit of its texture coordinates
   */
  void relief(DoubleSupplier span) {
    Map<String, TextureMap> maps = material.maps();
    TextureMap bump = maps.get("bump");
    boolean holdsNormals =
        bump != null
            && (material.author() == Material.Author.BLENDER
                || bump.file().matches("(?i).*normal[^/\\\\]*"));
    String keyword = holdsNormals && !maps.containsKey("norm") ? "bump" : "norm";
    TextureMap normals = maps.get(keyword);
    if (normals != null) {
      layer(keyword, false, "Luminance")
          .ifPresent(image -> standard.normalMap(image, normals.strength()));
    }
    // Exporters name one image twice, for readers that know only one of the statements.
    if (bump != null && !holdsNormals && !names("norm", bump) && !names("disp", bump)) {
      double gain = bump.range().map(TextureMap.Range::gain).orElse(1.0);
      layer("bump", false, "Luminance")
          .ifPresent(image -> standard.bumpMap(image, gain * usualHeight(bump, span)));
    }
    TextureMap displacement = maps.get("disp");
    if (displacement != null) {
      layer("disp", false, "Luminance").ifPresent(image -> displace(displacement, image, span));
    }
    for (String unused : List.of("map_Ns", "map_Tr", "map_refl", "refl", "decal")) {
      TextureMap map = maps.get(unused.toLowerCase(Locale.ROOT));
      if (map != null) {
        warnings.add(unused, map.place() + unused + " is not supported, and is left out");
      }
    }
  }

  private boolean names(String keyword, TextureMap other) {
    TextureMap map = material.maps().get(keyword);
    return map != null && map.file().equals(other.file());
  }

  private void displace(TextureMap map, ImageLayer image, DoubleSupplier span) {
    TextureMap.Range range =
        map.range().orElseGet(() -> new TextureMap.Range(0, usualHeight(map, span)));
    if (range.gain() != 0) {
      standard.displacementMap(image, range.gain(), -range.base() / range.gain());
    }
  }

  private static double usualHeight(TextureMap map, DoubleSupplier span) {
    double repeats = Math.sqrt(Math.abs(map.placement().scaleS() * map.placement().scaleT()));
    return repeats > 0 ? map.strength() * WHITE_HEIGHT * span.getAsDouble() / repeats : 0;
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
