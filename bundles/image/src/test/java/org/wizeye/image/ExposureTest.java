package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExposureTest {
  private static double meter(Images.Grey grey) {
    return Exposure.automatic(Images.picture(150, 100, grey));
  }

  private static double room(int x, int y) {
    return 0.05 + x / 400.0 + y / 900.0;
  }

  @Test
  void isOneForBlackAndEmptyPictures() {
    assertEquals(1, meter((_, _) -> 0));
    assertEquals(1, Exposure.automatic(new Picture(1, 1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-60, 0.25, 0x1p70})
  void scalesInversely(double scale) {
    assertEquals(meter(ExposureTest::room) / scale, meter((x, y) -> scale * room(x, y)));
  }

  @Test
  void ignoresBlackEmptyAndBrokenPixelsAndCoverage() {
    Picture picture = new Picture(150, 100);
    picture.set(0, 0, 9, 9, 9, 0);
    picture.set(10, 0, Float.NaN, 1, 1, 1);
    picture.set(20, 0, Float.POSITIVE_INFINITY, 1, 1, 1);
    picture.set(30, 0, 0, 0, 0, 1);
    picture.set(77, 53, 0.125f, 0.125f, 0.125f, 0.5f);
    assertEquals(meter((_, _) -> 0.25), Exposure.automatic(picture), 1e-9);
  }

  @Test
  void isNotFooledByALampOrFireflies() {
    SplittableRandom random = new SplittableRandom(1);
    double clean = meter(ExposureTest::room);
    assertEquals(clean, meter((x, y) -> x > 60 && x < 90 && y < 20 ? 500 : room(x, y)), clean / 20);
    double noisy =
        meter((x, y) -> random.nextInt(50) == 0 ? 1e4 : 2 * random.nextDouble() * room(x, y));
    assertEquals(clean, noisy, clean / 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 10, 1000})
  void keepsALargeBrightAreaBrightButBelowWhite(double brightness) {
    assertEquals(0.8, brightness * meter((x, _) -> x < 24 ? brightness : 1), 0.2);
  }
}
