package org.wizeye.formats.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the statements of one MTL file. */
final class MtlReader {
  private static final Pattern BLENDER = Pattern.compile("^#\\s*Blender\\s+[\\d.]+.*MTL");
  private static final Pattern OLD_BLENDER = Pattern.compile("^#\\s*Blender\\s+MTL");

  private MtlReader() {}

  static List<Material> read(Path file, Statements line) throws IOException {
    List<Material> materials = new ArrayList<>();
    Material.Author author = Material.Author.UNKNOWN;
    while (line.next()) {
      if (line.take("newmtl")) {
        materials.add(
            new Material(
                line.name(), line.place(), author, new HashMap<>(), new LinkedHashMap<>()));
      } else if (line.hasMore() && !materials.isEmpty()) {
        statement(file, line, materials.getLast());
      } else if (line.matches(BLENDER)) {
        author = Material.Author.BLENDER;
      } else if (line.matches(OLD_BLENDER)) {
        author = Material.Author.OLD_BLENDER;
      }
    }
    return materials;
  }

  private static void statement(Path file, Statements line, Material material) {
    String word = line.word();
    String keyword = word.toLowerCase(Locale.ROOT);
    if (!line.hasMore()) {
      return;
    }
    switch (keyword) {
      case "ka", "kd", "ks", "ke", "tf", "ps" ->
          colour(line).ifPresent(colour -> material.values().put(keyword, colour));
      case "ns", "ni", "d", "tr", "illum", "pr", "pm", "pc", "pcr" -> {
        line.take("-halo");
        material.values().put(keyword, Colour.grey(line.number()));
      }
      case "sharpness", "km", "aniso", "anisor" -> {}
      default -> {
        if (keyword.startsWith("map_")
            || Set.of("norm", "bump", "disp", "decal", "refl").contains(keyword)) {
          TextureMap map = TextureMap.read(file, line);
          if (!map.file().isEmpty()) {
            material.maps().put(keyword.equals("map_bump") ? "bump" : keyword, map);
          }
        } else {
          line.warn(
              "unknown in MTL",
              "unknown statements are skipped, such as " + Statements.quote(word));
        }
      }
    }
  }

  private static Optional<Colour> colour(Statements line) {
    if (line.take("spectral")) {
      line.warn("spectral", "spectral colours are not supported, and are left out");
      return Optional.empty();
    }
    boolean xyz = line.take("xyz");
    double first = line.number();
    Colour colour =
        line.hasMore() ? new Colour(first, line.number(), line.number()) : Colour.grey(first);
    return Optional.of(xyz ? Colour.ofXyz(colour) : colour);
  }
}
