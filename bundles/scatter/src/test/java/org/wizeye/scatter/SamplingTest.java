package org.wizeye.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.scatter.Example.assertClose;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;

class SamplingTest {
  private static final int RINGS = 12;
  private static final int SAMPLES = 40_000;
  private static final int ELSEWHERE = 2 * RINGS * RINGS;

  @ParameterizedTest
  @MethodSource("org.wizeye.scatter.Example#rough")
  void samplesFollowTheDensity(Example example) {
    for (double cosine : new double[] {0.95, 0.3}) {
      assertChiSquare(example.seenAt(cosine), Bsdf.ALL);
    }
  }

  @ParameterizedTest
  @CsvSource({"1.5,8", "1.5,16", "0.7,8", "0.7,16"})
  void oneSideOfGlassIsSampledAlone(double index, int side) {
    ClosureSet glass = Example.glass(0.7, index).seenAt(0.8);
    assertChiSquare(glass, Bsdf.GLOSSY | side);
    double both = Example.sampledAlbedo(glass, Bsdf.ALL);
    double reflected = Example.sampledAlbedo(glass, Bsdf.GLOSSY | Bsdf.REFLECTION);
    assertEquals(
        both, reflected + Example.sampledAlbedo(glass, Bsdf.GLOSSY | Bsdf.TRANSMISSION), 0.01);
  }

  @ParameterizedTest
  @MethodSource("org.wizeye.scatter.Example#rough")
  void weightIsValueOverDensity(Example example) {
    Random random = new Random(2);
    BsdfSample sample = new BsdfSample();
    Triple value = new Triple();
    int checked = 0;
    for (int i = 0; i < 500; i++) {
      ClosureSet set = example.seenAt(random.nextDouble());
      if (set.sample(random.nextDouble(), random.nextDouble(), Bsdf.ALL, sample)
          && Double.isFinite(sample.density)) {
        double density = set.evaluate(sample.direction, Bsdf.ALL, value);
        assertEquals(1, sample.direction.length(), 1e-7);
        assertEquals(density, sample.density, 1e-6 * density);
        assertClose(value.scale(1 / density), sample.weight, 1e-6);
        checked++;
      }
    }
    assertTrue(checked > 200);
  }

  @Test
  void theDiscMapIsTheConcentricOne() {
    Random random = new Random(3);
    for (int i = 0; i < 1000; i++) {
      double a = random.nextDouble(-1, 1);
      double b = random.nextDouble(-1, 1);
      double radius = Math.abs(a) > Math.abs(b) ? a : b;
      double angle = Math.PI / 4 * (Math.abs(a) > Math.abs(b) ? b / a : 2 - a / b);
      Triple point = new Triple();
      assertEquals(radius * radius, Directions.disc((a + 1) / 2, (b + 1) / 2, point), 1e-12);
      assertClose(new Triple(Math.cos(angle), Math.sin(angle), 0).scale(radius), point, 1e-8);
    }
  }

  /** Specular and absorbed samples share a bin with all the bins that expect too few. */
  private static void assertChiSquare(Bsdf bsdf, int components) {
    double[] expected = new double[ELSEWHERE];
    Triple value = new Triple();
    Example.sphere(
        RINGS * 16,
        (direction, solidAngle) ->
            expected[bin(direction)] +=
                SAMPLES * solidAngle * bsdf.evaluate(direction, components, value));
    int[] seen = new int[ELSEWHERE + 1];
    Random random = new Random(1);
    BsdfSample sample = new BsdfSample();
    for (int i = 0; i < SAMPLES; i++) {
      boolean found = bsdf.sample(random.nextDouble(), random.nextDouble(), components, sample);
      assertTrue(!found || (sample.component & components) == sample.component);
      seen[found && Double.isFinite(sample.density) ? bin(sample.direction) : ELSEWHERE]++;
    }
    double chiSquare = 0;
    int freedom = 0;
    double restExpected = SAMPLES;
    double restSeen = SAMPLES;
    for (int i = 0; i < ELSEWHERE; i++) {
      if (expected[i] >= 10) {
        chiSquare += Math.pow(seen[i] - expected[i], 2) / expected[i];
        freedom++;
        restExpected -= expected[i];
        restSeen -= seen[i];
      }
    }
    // The rest also holds the error of the whole integral, which is about one part in a thousand.
    chiSquare +=
        Math.pow(restSeen - restExpected, 2) / (restExpected + Math.pow(1e-3 * SAMPLES, 2));
    assertTrue(freedom > 20);
    assertEquals(freedom, chiSquare, 4.5 * Math.sqrt(2.0 * freedom));
  }

  private static int bin(Triple direction) {
    int ring =
        Math.min((int) (Math.acos(Math.clamp(direction.z, -1, 1)) / Math.PI * RINGS), RINGS - 1);
    double azimuth = Math.atan2(direction.y, direction.x);
    return ring * 2 * RINGS + Math.floorMod((int) Math.floor(azimuth / Math.PI * RINGS), 2 * RINGS);
  }
}
