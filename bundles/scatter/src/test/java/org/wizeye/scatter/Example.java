package org.wizeye.scatter;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;
import org.wizeye.api.shading.Closures;

/** A closure on a surface that faces up the z axis, and ways to integrate it. */
record Example(String name, Consumer<Closures> material) {
  static final Triple WHITE = new Triple(1, 1, 1);
  static final Triple UP = new Triple(0, 0, 1);

  /** Visits a small patch of the sphere. */
  interface Patch {
    void visit(Triple direction, double solidAngle);
  }

  static Example metal(double roughness) {
    return new Example(
        "metal " + roughness, c -> c.microfacet(WHITE, UP, roughness, WHITE, WHITE, new Triple()));
  }

  static Example glass(double roughness, double index) {
    return new Example(
        "glass " + roughness + " " + index, c -> c.refraction(WHITE, WHITE, UP, roughness, index));
  }

  /** One or two of each family that can be evaluated, wide enough to integrate on a grid. */
  static List<Example> rough() {
    Triple gold = new Triple(1, 0.7, 0.3);
    Triple tilted = new Triple(0.2, -0.3, 1).normalize();
    Triple albedo = new Triple();
    return List.of(
        new Example("diffuse", c -> c.diffuse(gold, tilted)),
        new Example("translucency", c -> c.translucency(gold, tilted)),
        metal(1),
        new Example("gold", c -> c.microfacet(WHITE, tilted, 0.5, gold, WHITE, albedo)),
        new Example("coat", c -> c.coat(gold, UP, 0.5, 1.5, albedo)),
        new Example("thin wall", c -> c.thinTransmission(gold, tilted, 0.6)),
        new Example("sheen", c -> c.sheen(gold, UP, 0.5, albedo)),
        new Example("phong", c -> c.phong(gold, UP, 12)),
        glass(0.7, 1.5),
        new Example("tinted glass from within", c -> c.refraction(WHITE, gold, UP, 0.6, 1 / 1.5)),
        new Example(
            "mixture",
            c -> {
              c.diffuse(new Triple(0.1, 0.2, 0.3), UP);
              c.mirror(new Triple().set(0.2), UP);
              c.coat(WHITE, tilted, 0.6, 1.5, albedo);
              c.thinTransmission(new Triple().set(0.3), UP, 0.8);
            }));
  }

  static Triple direction(double cosine, double azimuth) {
    double sine = Math.sqrt(1 - cosine * cosine);
    return new Triple(sine * Math.cos(azimuth), sine * Math.sin(azimuth), cosine);
  }

  static ClosureSet begun(double viewCosine) {
    ClosureSet set = new ClosureSet();
    set.begin(direction(viewCosine, 0), UP);
    return set;
  }

  /**
   * Covers the sphere in rings of equal angle, each of twice as many patches as there are rings.
   */
  static void sphere(int rings, Patch patch) {
    double step = Math.PI / rings;
    for (int ring = 0; ring < rings; ring++) {
      double solidAngle = step * (Math.cos(ring * step) - Math.cos((ring + 1) * step));
      for (int i = 0; i < 2 * rings; i++) {
        patch.visit(direction(Math.cos((ring + 0.5) * step), (i + 0.5) * step), solidAngle);
      }
    }
  }

  /** The part of the energy that the samples carry, in the first channel. */
  static double sampledAlbedo(Bsdf bsdf, int components) {
    BsdfSample sample = new BsdfSample();
    return AlbedoTables.mean(
        6765,
        (u, v) ->
            bsdf.sample(u, v, components, sample)
                ? sample.weight.x * sample.index * sample.index
                : 0);
  }

  static void assertClose(Triple expected, Triple actual, double tolerance) {
    assertTrue(
        new Triple().setDifference(expected, actual).length() <= tolerance,
        () -> "expected " + expected + " but was " + actual);
  }

  ClosureSet seenAt(double viewCosine) {
    ClosureSet set = begun(viewCosine);
    material.accept(set);
    return set;
  }

  @Override
  public String toString() {
    return name;
  }
}
