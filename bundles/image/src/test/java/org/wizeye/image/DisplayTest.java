package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

class DisplayTest {
  private static double[] shown(double exposure, ToneCurve curve, double r, double g, double b) {
    Triple colour = new Triple(r, g, b);
    new Display(exposure, curve).apply(colour);
    return new double[] {colour.x, colour.y, colour.z};
  }

  @ParameterizedTest
  @CsvSource({
    // Mid-tones lose the Fresnel reflection and nothing else.
    "0.08, 0.5, 0.8, 0.04, 0.46, 0.76",
    // In the toe, the least channel x becomes 6.25 x^2.
    "0.04, 0.04, 0.5, 0.01, 0.01, 0.47",
    // A peak of 1 becomes 0.88, and 1 - 1 / 1.018 of that is white.
    "1.04, 1.04, 1.04, 0.88, 0.88, 0.88",
    "1, 0, 0, 0.88, 0.015559921, 0.015559921",
    "Infinity, NaN, -1, 1, 1, 1",
    "0, NaN, -1, 0, 0, 0"
  })
  void khronosFollowsItsSpecification(double r, double g, double b, double x, double y, double z) {
    assertArrayEquals(new double[] {x, y, z}, shown(1, ToneCurve.KHRONOS, r, g, b), 1e-8);
  }

  @Test
  void neutralKeepsShadowsAndRollsHighlightsOff() {
    assertArrayEquals(new double[] {0.01, 0.04, 0.7}, shown(1, ToneCurve.NEUTRAL, 0.01, 0.04, 0.7));
    assertArrayEquals(new double[] {0.88, 0.88, 0.88}, shown(1, ToneCurve.NEUTRAL, 1, 1, 1), 1e-8);
  }

  @Test
  void linearExposesAndCutsOff() {
    assertArrayEquals(new double[] {0.5, 1, 0}, shown(4, ToneCurve.LINEAR, 0.125, 0.3, -1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAnImpossibleExposure(double exposure) {
    assertThrows(WizEyeException.class, () -> new Display(exposure, ToneCurve.LINEAR));
  }
}
