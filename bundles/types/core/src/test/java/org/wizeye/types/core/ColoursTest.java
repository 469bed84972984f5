package org.wizeye.types.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wizeye.types.core.Fixtures.CALL;
import static org.wizeye.types.core.Fixtures.assertFails;
import static org.wizeye.types.core.Fixtures.assertGives;
import static org.wizeye.types.core.Fixtures.xyz;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;

class ColoursTest {
  @ParameterizedTest
  @CsvSource({
    "hsv,1,0.5,0,0.08333333,1,1",
    "hsv,0.2,0.4,0.8,0.61111111,0.75,0.8",
    "hsl,0.25,0.75,0.25,0.33333333,0.5,0.5",
    "xyY,1,0,0,0.64,0.33,0.21263901",
    "XYZ,1,1,1,0.95045593,1,1.08905775",
    "YIQ,1,1,1,1,0,0",
    "srgb,0.21404114,1,0.001,0.5,1,0.01292"
  })
  void knownColours(String space, double r, double g, double b, double x, double y, double z) {
    assertGives(x, y, z, result -> Colours.ctransform(CALL, space, xyz(r, g, b), result));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rgb", "hsv", "hsl", "xyz", "XYZ", "xyY", "YIQ", "srgb"})
  void everySpaceLeadsBack(String space) {
    for (int i = 0; i < 125; i++) {
      Triple colour = xyz(i % 5, Math.floorDiv(i, 5) % 5, Math.floorDiv(i, 25)).scale(0.25);
      Triple there = new Triple();
      Colours.ctransform(CALL, space, new Triple().set(colour), there);
      assertGives(
          colour.x, colour.y, colour.z, r -> Colours.ctransform(CALL, space, "rgb", there, r));
    }
  }

  @Test
  void anUnknownSpaceIsNamed() {
    assertFails(
        "did you mean srgb?", () -> Colours.ctransform(CALL, "srbg", xyz(0, 0, 0), new Triple()));
  }

  @ParameterizedTest
  @CsvSource({"2856,0.4476,0.4074", "6500,0.3135,0.3237", "10000,0.2807,0.2884"})
  void blackBodiesLieOnThePlanckianLocus(double kelvin, double x, double y) {
    Triple colour = new Triple();
    Colours.blackbody(CALL, kelvin, colour);
    assertEquals(1, Colours.luminance(CALL, colour), 1e-12);
    ColourSpaces.fromRgb("xyY", colour);
    assertEquals(x, colour.x, 1e-3);
    assertEquals(y, colour.y, 1e-3);
  }
}
