package org.wizeye.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.scatter.Example.UP;
import static org.wizeye.scatter.Example.WHITE;
import static org.wizeye.scatter.Example.assertClose;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;

class EnergyTest {
  private static final double[] COSINES = {1, 0.76, 0.6, 0.27, 0.06};

  @ParameterizedTest
  @MethodSource("org.wizeye.scatter.Example#rough")
  void theAlbedoIsTheIntegralOfTheValue(Example example) {
    int components = Bsdf.ALL & ~Bsdf.SPECULAR;
    BsdfSample sample = new BsdfSample();
    for (double cosine : new double[] {0.9, 0.35}) {
      ClosureSet set = example.seenAt(cosine);
      // Undoes the scaling of radiance, by the index that transmitted samples report.
      double index =
          IntStream.range(0, 20)
              .filter(i -> set.sample(i / 20.0, 0.5, Bsdf.GLOSSY | Bsdf.TRANSMISSION, sample))
              .mapToDouble(_ -> sample.index)
              .findFirst()
              .orElse(1);
      Triple integral = new Triple();
      Triple value = new Triple();
      Example.sphere(
          160,
          (direction, solidAngle) -> {
            set.evaluate(direction, components, value);
            integral.addScaled(value, solidAngle * (direction.z < 0 ? index * index : 1));
          });
      set.albedo(components, value);
      assertClose(integral, value, 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.04, 0.15, 0.4, 0.75, 1})
  void whiteMetalAndClearGlassKeepAllTheLight(double roughness) {
    List<Example> examples =
        List.of(
            Example.metal(roughness),
            Example.glass(roughness, 1.5),
            Example.glass(roughness, 1 / 1.5),
            Example.glass(roughness, 1.1),
            Example.glass(roughness, 1 / 2.4),
            new Example("thin wall", c -> c.thinTransmission(WHITE, UP, roughness)));
    for (Example example : examples) {
      for (double cosine : COSINES) {
        assertEquals(
            1,
            Example.sampledAlbedo(example.seenAt(cosine), Bsdf.ALL),
            0.02,
            example + " at " + cosine);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3, 0.6, 1})
  void layersOverAWhiteBasePassTheFurnaceTest(double roughness) {
    for (double cosine : COSINES) {
      ClosureSet set = Example.begun(cosine);
      Triple rest = new Triple(1, 1, 1);
      Triple albedo = new Triple();
      set.coat(rest, UP, roughness, 1.5, albedo);
      set.sheen(rest.addScaled(albedo, -1), UP, roughness, albedo);
      assertTrue(albedo.x <= rest.x + 1e-12);
      set.microfacet(
          rest.addScaled(albedo, -1), UP, roughness, new Triple().set(0.04), WHITE, albedo);
      set.diffuse(rest.addScaled(albedo, -1), UP);
      assertEquals(1, Example.sampledAlbedo(set, Bsdf.ALL), 0.01, "at " + cosine);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 50, 1e4, 1e9})
  void phongIsNormalised(double exponent) {
    Example phong = new Example("phong", c -> c.phong(WHITE, UP, exponent));
    assertEquals(1, Example.sampledAlbedo(phong.seenAt(1), Bsdf.ALL), 0.002);
    assertTrue(Example.sampledAlbedo(phong.seenAt(0.3), Bsdf.ALL) < 0.7);
  }

  @Test
  void lobesWithoutCompensationAreReciprocal() {
    Triple albedo = new Triple();
    List<Example> examples =
        List.of(
            new Example("diffuse", c -> c.diffuse(WHITE, UP)),
            new Example("coat", c -> c.coat(WHITE, UP, 0.5, 1.5, albedo)),
            new Example("sheen", c -> c.sheen(WHITE, UP, 0.6, albedo)),
            new Example("phong", c -> c.phong(WHITE, UP, 5)));
    for (Example example : examples) {
      double forth = value(example.seenAt(0.4), 0.9) / 0.9;
      assertTrue(forth > 0, example.name());
      assertEquals(forth, value(example.seenAt(0.9), 0.4) / 0.4, 1e-9, example.name());
    }
  }

  @Test
  void nearlySmoothRefractionIsReciprocalButForTheIndexSquared() {
    Triple value = new Triple();
    Example.glass(0.1, 4.0 / 3)
        .seenAt(0.6)
        .evaluate(Example.direction(-0.8, Math.PI), Bsdf.ALL, value);
    double entering = value.x / 0.8;
    Example.glass(0.1, 0.75)
        .seenAt(0.8)
        .evaluate(Example.direction(-0.6, Math.PI), Bsdf.ALL, value);
    assertEquals(16.0 / 9, value.x / 0.6 / entering, 0.01);
  }

  @Test
  void theStoredTablesAreWhatTheGeneratorMakes() throws IOException {
    for (AlbedoTables.Recipe recipe : AlbedoTables.recipes()) {
      try (InputStream stream = Table.class.getResourceAsStream(recipe.name())) {
        ByteBuffer stored = ByteBuffer.wrap(stream.readAllBytes());
        assertEquals(recipe.length() * Short.BYTES, stored.limit(), recipe.name());
        for (int i = 0; i < recipe.length(); i += 53) {
          double made = recipe.value().applyAsDouble(i);
          assertEquals(
              made,
              Float.float16ToFloat(stored.getShort(i * Short.BYTES)),
              1e-3 * Math.max(1, made),
              recipe.name() + " at " + i);
        }
      }
    }
  }

  private static double value(Bsdf bsdf, double lightCosine) {
    Triple value = new Triple();
    bsdf.evaluate(Example.direction(lightCosine, 2.5), Bsdf.ALL, value);
    return value.x;
  }
}
