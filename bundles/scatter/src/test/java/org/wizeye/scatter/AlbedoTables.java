package org.wizeye.scatter;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;

/**
 * Makes the albedo tables. After a change to a lobe or to a table's layout, build, and run this in
 * the bundle's folder:
 *
 * <pre>
 * java -cp target/classes:target/test-classes:../api/target/classes org.wizeye.scatter.AlbedoTables
 * </pre>
 */
final class AlbedoTables {
  /** One resource: how many values it has, and how to work out each. */
  record Recipe(String name, int length, IntToDoubleFunction value) {}

  /** A value from a sheet's number and a place in it from 0 to 1. */
  private interface Cell {
    double value(int sheet, double column, double row);
  }

  /** A function on the unit square. */
  interface Integrand {
    double at(double u, double v);
  }

  private static final int POINTS = 4181;

  private AlbedoTables() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of("src/main/resources/org/wizeye/scatter"));
    for (Recipe recipe : recipes()) {
      ByteBuffer bytes = ByteBuffer.allocate(recipe.length() * Short.BYTES);
      for (int i = 0; i < recipe.length(); i++) {
        bytes.putShort(Float.floatToFloat16((float) recipe.value().applyAsDouble(i)));
      }
      Files.write(folder.resolve(recipe.name()), bytes.array());
    }
  }

  static List<Recipe> recipes() {
    return List.of(
        recipe("microfacet.half", Microfacet.TABLE_SIZE, 2, AlbedoTables::microfacet),
        recipe(
            "dielectric.half",
            DielectricAlbedo.SIZE,
            3 * 2 * DielectricAlbedo.INDICES,
            AlbedoTables::dielectric),
        recipe("sheen.half", Sheen.TABLE_SIZE, 1, (_, column, row) -> sheen(column, row)),
        recipe("phong.half", Phong.TABLE_SIZE, 1, (_, column, row) -> phong(column, row)));
  }

  /** The mean over a golden-ratio lattice, which is best for a Fibonacci number of points. */
  static double mean(int points, Integrand integrand) {
    double sum = 0;
    for (int i = 0; i < points; i++) {
      double turns = (i + 0.5) * (Math.sqrt(5) - 1) / 2;
      sum += integrand.at((i + 0.5) / points, turns - Math.floor(turns));
    }
    return sum / points;
  }

  private static Recipe recipe(String name, int size, int sheets, Cell cell) {
    return new Recipe(
        name,
        sheets * size * size,
        i -> {
          int row = i / size % size;
          return cell.value(i / (size * size), i % size / (size - 1.0), row / (size - 1.0));
        });
  }

  private static double microfacet(int sheet, double column, double row) {
    Lobe lobe = lobe(Math.pow(column, 4));
    lobe.weight.set(sheet == Microfacet.WHITE ? 1 : 0);
    lobe.grazing.set(1);
    Microfacet.setGlossy(lobe, Lobe.MICROFACET, Bsdf.REFLECTION, roughness(row));
    return albedo(lobe);
  }

  private static double dielectric(int sheet, double column, double row) {
    int range = sheet / 2 / DielectricAlbedo.INDICES;
    double contrast =
        Math.pow(sheet / 2 % DielectricAlbedo.INDICES / (DielectricAlbedo.INDICES - 1.0), 2);
    double dense =
        Math.clamp(
            (1 + contrast) / (1 - contrast),
            1 + Dielectric.LEAST_CONTRAST,
            Dielectric.LARGEST_INDEX);
    double squared = column * column;
    double cosine =
        switch (range) {
          case DielectricAlbedo.ENTERING -> squared;
          case DielectricAlbedo.LEAVING -> Fresnel.cosineBeyond(squared, dense);
          default -> Fresnel.cosineBeyond(0, dense) * squared / (squared + Math.pow(1 - column, 2));
        };
    Lobe lobe = lobe(cosine);
    lobe.index = range == DielectricAlbedo.ENTERING ? dense : 1 / dense;
    boolean reflects = sheet % 2 == 0;
    lobe.shape = reflects ? Lobe.DIELECTRIC_REFLECTION : Lobe.DIELECTRIC_TRANSMISSION;
    Ggx.prepare(lobe, roughness(row), reflects);
    return albedo(lobe) * (reflects ? 1 : lobe.index * lobe.index);
  }

  private static double sheen(double column, double row) {
    Lobe lobe = lobe(column * column);
    Sheen.prepare(lobe, Sheen.LEAST_ROUGHNESS + row * row * (1 - Sheen.LEAST_ROUGHNESS));
    Triple light = new Triple();
    Triple value = new Triple();
    // The cosine is u^2, which crowds the points at the horizon; the lobe is symmetric in y.
    return mean(
        POINTS,
        (u, v) -> {
          double sine = Math.sqrt(1 - u * u * u * u);
          light.set(sine * Math.cos(Math.PI * v), sine * Math.sin(Math.PI * v), u * u);
          Sheen.evaluate(lobe, light, value.set(0));
          return value.x * 4 * Math.PI * u;
        });
  }

  private static double phong(double column, double row) {
    Lobe lobe = lobe(column);
    lobe.shape = Lobe.PHONG;
    lobe.exponent = 2 / Math.pow(roughness(row), 4) - 2;
    Directions.reflect(lobe.view, lobe.normal, lobe.direction);
    return albedo(lobe);
  }

  private static double albedo(Lobe lobe) {
    Triple light = new Triple();
    Triple value = new Triple();
    return mean(
        POINTS,
        (u, v) -> {
          double density = lobe.sample(u, v, light) ? lobe.evaluate(light, value.set(0)) : 0;
          return density > 0 ? value.x / density : 0;
        });
  }

  private static double roughness(double row) {
    return Math.pow(row + (1 - row) * Math.sqrt(Ggx.LEAST_ROUGHNESS), 2);
  }

  private static Lobe lobe(double cosine) {
    double limited = Math.clamp(cosine, Normals.LEAST_COSINE, 1);
    Lobe lobe = new Lobe(new Triple(Math.sqrt(1 - limited * limited), 0, limited));
    lobe.normal.set(0, 0, 1);
    lobe.cosine = limited;
    lobe.weight.set(1);
    return lobe;
  }
}
