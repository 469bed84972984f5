package org.wizeye.types.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.types.core.Fixtures.CALL;
import static org.wizeye.types.core.Fixtures.assertFails;
import static org.wizeye.types.core.Fixtures.assertGives;
import static org.wizeye.types.core.Fixtures.xyz;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Test
  void anglesHaveTheirKnownValues() {
    assertEquals(0.5, Trigonometry.sin(CALL, Trigonometry.radians(CALL, 30)), 1e-15);
    assertEquals(60, Trigonometry.degrees(CALL, Trigonometry.acos(CALL, 0.5)), 1e-13);
    assertEquals(0.75 * Math.PI, Trigonometry.atan(CALL, 1, -1), 1e-15);
    assertEquals(-Math.PI / 2, Trigonometry.atan2(CALL, -1, 0), 1e-15);
    assertEquals(0.6, Trigonometry.tanh(CALL, Math.log(2)), 1e-15);
  }

  @Test
  void logarithmsToBaseTwoAreExactForItsPowers() {
    for (int power = -1022; power <= 1023; power++) {
      assertEquals(power, Powers.log2(CALL, Math.scalb(1.0, power)));
    }
    assertEquals(3.321928094887362, Powers.log2(CALL, 10), 1e-15);
    assertEquals(Double.NEGATIVE_INFINITY, Powers.log2(CALL, 0));
    assertEquals(4, Powers.log(CALL, 81, 3), 1e-14);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0.5,0.5204998778130465",
    "-1,-0.8427007929497149",
    "3,0.9999779095030014",
    "5.9,1",
    "-Infinity,-1",
    "NaN,NaN"
  })
  void errorFunction(double x, double expected) {
    assertEquals(expected, Powers.erf(CALL, x), 1e-14);
  }

  @ParameterizedTest
  @CsvSource({
    "2.5,3",
    "-2.5,-3",
    "0.5,1",
    "0.49999999999999994,0",
    "4503599627370497,4503599627370497"
  })
  void roundingIsThatOfC(double x, double expected) {
    assertEquals(expected, Rounding.round(CALL, x));
  }

  @Test
  void remaindersKeepToTheirRanges() {
    assertEquals(2, Rounding.mod(CALL, -7, 3));
    assertEquals(-2, Rounding.mod(CALL, 7, -3));
    assertEquals(-1, Rounding.fmod(CALL, -7, 3));
    assertEquals(0, Rounding.mod(CALL, -1e-20, 1));
    assertEquals(Double.NaN, Rounding.mod(CALL, 1, 0));
    assertEquals(0.75, Rounding.frac(CALL, -1.25));
    assertTrue(Rounding.frac(CALL, -1e-20) < 1);
    assertEquals(-1, Rounding.trunc(CALL, -1.75));
  }

  @Test
  void rangesLetANanThrough() {
    assertEquals(Double.NaN, Ranges.min(CALL, Double.NaN, 1));
    assertEquals(Double.NaN, Ranges.max(CALL, Double.NaN, 1, 2));
    assertEquals(Double.NaN, Ranges.clamp(CALL, Double.NaN, 0, 1));
    assertEquals(Double.NaN, Blends.smoothstep(CALL, 0, 1, Double.NaN));
    assertEquals(1, Ranges.clamp(CALL, 1.5, 0, 1));
    assertEquals(2, Ranges.clamp(CALL, -4, 2, 5));
    assertEquals(-1, Ranges.min(CALL, 3, 2, -1));
  }

  @Test
  void blendsAndSteps() {
    assertEquals(2.5, Blends.mix(CALL, 2, 4, 0.25));
    assertEquals(1, Blends.step(CALL, 2, 2));
    assertEquals(5.0 / 32, Blends.smoothstep(CALL, 2, 6, 3));
    assertEquals(1, Blends.smoothstep(CALL, 2, 2, 2));
    assertEquals(0.75, Blends.filterstep(CALL, 1, 1.5, 2));
    assertEquals(1, Blends.filterstep(CALL, 1, 1, 0));
  }

  @Test
  void triplesGoComponentByComponent() {
    assertGives(3, 5, 9, r -> Ranges.max(CALL, xyz(3, 1, 1), xyz(0, 5, 0), xyz(2, 2, 9), r));
    assertGives(0, 0.5, 2, r -> Ranges.clamp(CALL, xyz(-1, 0.5, 3), xyz(0, 0, 0), xyz(1, 1, 2), r));
    assertGives(1, 3, 6, r -> Blends.mix(CALL, xyz(1, 2, 3), xyz(2, 4, 6), xyz(0, 0.5, 1), r));
    assertGives(8, 3, 0.25, r -> Powers.pow(CALL, xyz(2, 9, 4), xyz(3, 0.5, -1), r));
    assertGives(1, 2, 0.5, r -> Rounding.mod(CALL, xyz(5, -1, 2.5), xyz(2, 3, 1), r));
  }

  @ParameterizedTest
  @CsvSource({
    "catmull-rom,0,1",
    "catmull-rom,0.5,2.25",
    "catmull-rom,7,4",
    "b-spline,0,1.3333333333",
    "bezier,0.5,3",
    "bezier,1,9",
    "hermite,0.5,1",
    "linear,0.25,1.75"
  })
  void splinesThroughTheSquares(String basis, double t, double expected) {
    assertEquals(expected, Splines.spline(CALL, basis, t, 0, new Object[] {1, 4.0, 9}), 1e-9);
  }

  @Test
  void splinesOfSeveralSegmentsAndOfColours() {
    assertEquals(6.25, Splines.spline(CALL, 0.75, 0, new Object[] {1, 4, 9, 16}), 1e-12);
    assertEquals(
        4.5, Splines.spline(CALL, "bezier", 0.75, 0, new Object[] {1, 2, 3, 4, 5, 6}), 1e-12);
    assertEquals(
        1.5, Splines.spline(CALL, "hermite", 0.75, 0, new Object[] {1, 1, 1, 2, 1}), 1e-12);
    Object[] knots = {xyz(1, 2, 3), xyz(2, 4, 6), xyz(3, 6, 9)};
    assertGives(1.5, 3, 4.5, r -> Splines.spline(CALL, 0.5, xyz(0, 0, 0), knots, r));
    assertFails("but one is a triple", () -> Splines.spline(CALL, 0.5, 0, knots));
    assertFails("did you mean bezier?", () -> Splines.spline(CALL, "bezeir", 0, 0, knots));
    assertFails(
        "4, 7, 10... knots, not 5",
        () -> Splines.spline(CALL, "bezier", 0, 0, new Object[] {1, 2, 3, 4}));
  }
}
