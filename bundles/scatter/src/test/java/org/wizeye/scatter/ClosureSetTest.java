package org.wizeye.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.scatter.Example.UP;
import static org.wizeye.scatter.Example.WHITE;
import static org.wizeye.scatter.Example.assertClose;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;

class ClosureSetTest {
  private final ClosureSet set = Example.begun(0.6);
  private final BsdfSample sample = new BsdfSample();
  private final Triple value = new Triple();

  @Test
  void aClosureCountsOnlyWithItsSideAndItsKind() {
    set.diffuse(new Triple().set(0.25), UP);
    assertFalse(set.sample(0.5, 0.5, Bsdf.ALL & ~Bsdf.DIFFUSE, sample));
    set.thinTransmission(new Triple().set(0.75), UP, 0);
    assertTrue(set.has(Bsdf.SPECULAR | Bsdf.TRANSMISSION));
    assertFalse(set.has(Bsdf.DIFFUSE | Bsdf.TRANSMISSION));
    assertFalse(set.has(Bsdf.DIFFUSE | Bsdf.SPECULAR));
    assertEquals(0.25 / Math.PI, set.evaluate(UP, Bsdf.ALL, value), 1e-15);
    assertEquals(1 / Math.PI, set.evaluate(UP, Bsdf.DIFFUSE | Bsdf.REFLECTION, value), 1e-15);
    assertEquals(0.25, Example.sampledAlbedo(set, Bsdf.DIFFUSE | Bsdf.REFLECTION), 1e-9);
  }

  @Test
  void sumsAddUpUntilTheNextPoint() {
    set.emission(new Triple(1, 2, -3));
    set.emission(WHITE);
    set.transparency(new Triple().set(0.5));
    set.absorption(new Triple(4, 5, 6));
    set.mirror(WHITE, UP);
    assertClose(new Triple(2, 3, 1), set.emission(), 0);
    assertEquals(0.5, set.transparency().y);
    assertEquals(6, set.absorption().z);
    set.begin(UP, UP);
    assertTrue(set.emission().isZero() && set.transparency().isZero() && set.absorption().isZero());
    assertFalse(set.has(Bsdf.ALL));
  }

  @Test
  void sixteenClosuresFitAndEmptyOnesTakeNoRoom() {
    for (int i = 0; i < 16; i++) {
      set.refraction(new Triple(1, -1, 0), new Triple(1, -1, 0), UP, 0.5, 1.5);
      set.diffuse(new Triple(0, -1, 0), UP);
    }
    set.albedo(Bsdf.ALL, value);
    assertClose(new Triple(16, 0, 0), value, 1e-9);
    assertTrue(
        assertThrows(WizEyeException.class, () -> set.mirror(WHITE, UP))
            .getMessage()
            .contains("at most 16"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aClosureThatIsNotFiniteIsLeftOutAndReported(double number) {
    Triple bad = new Triple(1, number, 1);
    List<Runnable> faults =
        List.of(
            () -> set.diffuse(bad, UP),
            () -> set.mirror(WHITE, bad),
            () -> set.phong(WHITE, UP, number),
            () -> set.microfacet(WHITE, UP, 0.5, WHITE, bad, value),
            () -> set.refraction(WHITE, bad, UP, 0, 1.5),
            () -> set.coat(WHITE, UP, 0, number, value),
            () -> set.sheen(WHITE, UP, number, value),
            () -> set.thinTransmission(WHITE, UP, number),
            () -> set.emission(bad),
            () -> set.transparency(bad),
            () -> set.absorption(bad));
    for (Runnable fault : faults) {
      set.begin(UP, UP);
      set.diffuse(WHITE, UP);
      assertTrue(set.isFinite());
      fault.run();
      assertFalse(set.isFinite());
      assertTrue(set.sample(0.9, 0.2, Bsdf.ALL, sample));
      assertClose(WHITE, sample.weight, 0);
      assertTrue(value.isZero() && set.emission().isZero());
    }
  }

  @Test
  void aBentNormalReflectsTheViewAboveTheSurface() {
    Random random = new Random(4);
    for (int i = 0; i < 5000; i++) {
      Triple view = Example.direction(Math.pow(random.nextDouble(0.1, 1), 4), 0);
      Triple normal = Example.direction(random.nextDouble(-1, 1), random.nextDouble(7));
      set.begin(view, UP);
      set.mirror(WHITE, normal);
      set.diffuse(WHITE, normal);
      assertTrue(set.sample(0.5, 0.5, Bsdf.SPECULAR | Bsdf.REFLECTION, sample));
      assertTrue(sample.direction.z > 0);
      assertEquals(1, sample.direction.length(), 1e-9);
      Triple unbent = Directions.reflect(view, normal, new Triple());
      if (unbent.z > 0.01 && normal.dot(view) > 0) {
        assertClose(unbent, sample.direction, 1e-12);
      }
      assertTrue(set.evaluate(view, Bsdf.ALL, value) > 0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1e-3, 1})
  void theGeometricNormalIsNeverBent(double cosine) {
    set.begin(Example.direction(cosine, 0), UP);
    set.mirror(WHITE, UP);
    assertTrue(set.sample(0, 0, Bsdf.ALL, sample));
    assertClose(Example.direction(cosine, Math.PI), sample.direction, 1e-15);
  }

  @Test
  void theShadingNormalDecidesTheSide() {
    set.diffuse(WHITE, new Triple(3, 0, 4));
    assertEquals(
        0.256 / Math.PI,
        set.evaluate(new Triple(0.8, Math.sqrt(0.2816), -0.28), Bsdf.ALL, value),
        1e-12);
  }

  @Test
  void extremeArgumentsGiveFiniteResults() {
    Random random = new Random(5);
    double[] numbers = {-1, 0, 1e-9, 0.032, 0.5, 0.9998, 1, 1.0002, 1.5, 1e12};
    double[] ends = {0, 1e-12, 0.25, 0.5, Math.nextDown(1.0)};
    int found = 0;
    for (int i = 0; i < 40_000; i++) {
      Triple view = Example.direction(ends[random.nextInt(5)], 0);
      Triple normal =
          List.of(UP, view, new Triple(), new Triple().setScaled(view, -1), new Triple(0, 0, -5))
              .get(random.nextInt(5));
      set.begin(view, UP);
      addAll(normal, numbers[random.nextInt(10)], numbers[random.nextInt(10)]);
      assertTrue(value.isFinite());
      int components = random.nextInt(32);
      if (set.sample(ends[random.nextInt(5)], ends[random.nextInt(5)], components, sample)) {
        assertTrue(sample.weight.isFinite() && sample.weight.x >= 0 && sample.density > 0);
        assertEquals(1, sample.direction.length(), 1e-5);
        found++;
      }
      Triple light = List.of(view, UP, new Triple().setScaled(view, -1)).get(i % 3);
      assertTrue(Double.isFinite(set.evaluate(light, components, value)) && value.isFinite());
    }
    assertTrue(found > 10_000);
  }

  @Test
  void nothingIsAllocated() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Triple view = Example.direction(0.2, 0);
    Triple normal = Example.direction(0.8, 3);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) { // The first loads classes and tables.
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 200; i++) {
        set.begin(view, UP);
        addAll(normal, i % 2 * 0.5, 0.5 + i % 3 * 0.6);
        set.sample(i / 200.0, 0.3, Bsdf.ALL, sample);
        set.evaluate(UP, Bsdf.ALL, value);
        set.albedo(Bsdf.ALL, value);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }

  private void addAll(Triple normal, double roughness, double index) {
    set.diffuse(WHITE, normal);
    set.microfacet(WHITE, normal, roughness, WHITE, WHITE, value);
    set.refraction(WHITE, WHITE, normal, roughness, index);
    set.thinTransmission(WHITE, normal, roughness);
    set.mirror(WHITE, normal);
    set.sheen(WHITE, normal, roughness, value);
    set.coat(WHITE, normal, roughness, index, value);
    set.phong(WHITE, normal, index);
    set.emission(WHITE);
    set.albedo(Bsdf.ALL, value);
  }
}
