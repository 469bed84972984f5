package org.wizeye.types.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.types.core.Fixtures.CALL;
import static org.wizeye.types.core.Fixtures.xyz;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;

class NoiseTest {
  private static final int POINTS = 40_000;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void noiseIsCentredAndFillsItsRange(int dimensions) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    double power = 0;
    double nearby = 0;
    double channels = 0;
    Triple three = new Triple();
    for (int i = 0; i < POINTS; i++) {
      double[] p = random.doubles(dimensions, -1e5, 1e5).toArray();
      double value = signed(p, three);
      assertEquals(0.5 + 0.5 * value, three.x);
      values.accept(value);
      power += value * value;
      channels += value * (2 * three.y - 1) + (2 * three.y - 1) * (2 * three.z - 1);
      p[i % dimensions] += 2;
      nearby += value * signed(p, three);
    }
    assertEquals(0, values.getAverage(), 0.006);
    assertTrue(values.getMin() >= -1 && values.getMin() < -0.6, values.toString());
    assertTrue(values.getMax() <= 1 && values.getMax() > 0.6, values.toString());
    assertEquals(0.26, Math.sqrt(power / POINTS), 0.07);
    assertEquals(0, nearby / power, 0.03);
    assertEquals(0, channels / power, 0.03);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void noiseAndItsSlopeAreContinuousFromCellToCell(int dimensions) {
    Triple three = new Triple();
    double step = 1e-5;
    for (int i = 0; i < 400; i++) {
      double[] p = random.doubles(dimensions, -3, 3).toArray();
      int axis = i % dimensions;
      p[axis] = Math.rint(p[axis]);
      double middle = signed(p, three);
      p[axis] -= step;
      double before = signed(p, three);
      p[axis] += 2 * step;
      assertEquals((middle - before) / step, (signed(p, three) - middle) / step, 1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void periodicNoiseRepeatsWithItsPeriodAndNoSooner(int dimensions) {
    for (int axis = 0; axis < dimensions; axis++) {
      double change = 0;
      for (int i = 0; i < 100; i++) {
        double[] p = random.doubles(dimensions, -9, 9).toArray();
        double value = periodic(p);
        p[axis] += 3 + axis;
        assertEquals(value, periodic(p), 1e-12);
        p[axis] += 1;
        change += Math.abs(value - periodic(p));
      }
      assertTrue(change > 2, "axis " + axis);
    }
  }

  @Test
  void cellNoiseIsFlatWithinACellAndUniformOverCells() {
    assertEquals(CellNoise.cellnoise(CALL, -0.1), CellNoise.cellnoise(CALL, -0.9));
    assertNotEquals(CellNoise.cellnoise(CALL, -0.1), CellNoise.cellnoise(CALL, 0.1));
    assertNotEquals(CellNoise.cellnoise(CALL, 1, 2), CellNoise.cellnoise(CALL, 2, 1));
    int[] bins = new int[256];
    Triple three = new Triple();
    for (int i = 0; i < 32 * 32 * 32; i++) {
      Triple cell = xyz((i & 31) - 16, (i >> 5 & 31) - 16, (i >> 10) - 16);
      CellNoise.vcellnoise(CALL, cell, three);
      double later = CellNoise.cellnoise(CALL, cell, 1);
      bins[
          (int) (three.x * 4)
              + 4 * (int) (three.y * 4)
              + 16 * (int) (three.z * 4)
              + 64 * (int) (later * 4)]++;
    }
    double chiSquare =
        Arrays.stream(bins).mapToDouble(count -> Math.pow(count - 128, 2) / 128).sum();
    assertEquals(255, chiSquare, 4 * Math.sqrt(2 * 255));
  }

  /** Returns snoise, and sets a triple to vnoise. */
  private static double signed(double[] p, Triple three) {
    switch (p.length) {
      case 1 -> Noise.vnoise(CALL, p[0], three);
      case 2 -> Noise.vnoise(CALL, p[0], p[1], three);
      case 3 -> Noise.vnoise(CALL, xyz(p[0], p[1], p[2]), three);
      default -> Noise.vnoise(CALL, xyz(p[0], p[1], p[2]), p[3], three);
    }
    return switch (p.length) {
      case 1 -> Noise.snoise(CALL, p[0]);
      case 2 -> Noise.snoise(CALL, p[0], p[1]);
      case 3 -> Noise.snoise(CALL, xyz(p[0], p[1], p[2]));
      default -> Noise.snoise(CALL, xyz(p[0], p[1], p[2]), p[3]);
    };
  }

  private static double periodic(double[] p) {
    return switch (p.length) {
      case 1 -> PeriodicNoise.pnoise(CALL, p[0], 3);
      case 2 -> PeriodicNoise.pnoise(CALL, p[0], p[1], 3, 4);
      case 3 -> PeriodicNoise.pnoise(CALL, xyz(p[0], p[1], p[2]), xyz(3, 4, 5));
      default -> PeriodicNoise.pnoise(CALL, xyz(p[0], p[1], p[2]), p[3], xyz(3, 4, 5), 6);
    };
  }
}
