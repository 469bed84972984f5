package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.image.Wrap;

class MipMapTest {
  private final TextureLookup lookup = new TextureLookup();

  private static Texels texels(Texels.Depth depth, int width, int height, Images.Grey grey) {
    Texels texels = depth.allocate(Images.store(Path.of("unused"), 0), width, height);
    float[] row = new float[4 * width];
    for (int y = 0; y < height; y++) {
      for (int at = 0; at < row.length; at++) {
        row[at] = (float) grey.at(at / 4, y);
      }
      texels.setRow(y, row);
    }
    return texels;
  }

  private static Texture floats(int width, int height, Images.Grey grey) {
    return new MipMap(texels(Texels.Depth.FLOAT, width, height, grey));
  }

  private double sample(Texture texture, double s, double t, double width) {
    lookup.s = s;
    lookup.t = t;
    lookup.width = width;
    texture.sample(lookup);
    return lookup.colour.y;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.05, 0.11})
  void aPlaneIsUnchangedAtEveryLevel(double width) {
    Texture plane = floats(64, 32, (x, y) -> (x + 0.5) / 64 + 3 * (y + 0.5) / 32);
    assertEquals(0.37 + 3 * 0.61, sample(plane, 0.37, 0.61, width), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "REPEAT, 0, 1.5", "REPEAT, 1.375, 1", "REPEAT, -0.125, 3", "REPEAT, 0.9375, 2.25",
    "CLAMP, 0, 0", "CLAMP, 7, 3", "CLAMP, -0.4, 0", "CLAMP, Infinity, 3",
    "MIRROR, 1, 3", "MIRROR, 1.375, 2", "MIRROR, -0.375, 1", "MIRROR, 2.25, 0.5"
  })
  void eachAxisWrapsByItsOwnMode(Wrap wrap, double place, double expected) {
    lookup.wrapS = wrap;
    assertEquals(expected, sample(floats(4, 2, (x, _) -> x), place, 0.5, 0), 1e-12);
    lookup.wrapS = Wrap.REPEAT;
    lookup.wrapT = wrap;
    assertEquals(expected, sample(floats(2, 4, (_, y) -> y), 0.5, place, 0), 1e-12);
  }

  @Test
  void nearestShowsSquaresOnlyWhenMagnified() {
    Texture ramp = floats(4, 1, (x, _) -> x);
    lookup.nearest = true;
    assertEquals(1, sample(ramp, 0.49, 0.5, 0.1));
    assertEquals(2, sample(ramp, 0.51, 0.5, 0));
    assertEquals(1.5, sample(ramp, 0.5, 0.5, 0.5));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1.5, 0.75", "2, 0.5", "1e300, 0.5"})
  void blendsBetweenLevels(double texelsAcross, double expected) {
    Texture checker = floats(8, 8, (x, y) -> (x + y) % 2);
    assertEquals(expected, sample(checker, 1.5 / 8, 0.5 / 8, texelsAcross / 8), 1e-12);
  }

  @ParameterizedTest
  @EnumSource(names = {"BYTE", "SHORT"})
  void averagesInLinearLight(Texels.Depth depth) {
    Texture stripes = new MipMap(texels(depth, 8, 8, (x, _) -> x % 2 * 0.8).asSrgb());
    assertEquals(
        0.603827 / 2, sample(stripes, 0.3, 0.3, 1), depth == Texels.Depth.BYTE ? 3e-3 : 2e-5);
    assertEquals(0.4, lookup.alpha, 1e-6);
  }

  @Test
  void oddSizesAreAveragedByArea() {
    // Each of two texels covers two and a half of five.
    assertEquals((1 + 2 + 2) / 2.5, sample(floats(5, 1, (x, _) -> 1 << x), 0.25, 0.5, 0.4), 1e-6);
    assertEquals((2 + 8 + 16) / 2.5, sample(floats(1, 5, (_, y) -> 1 << y), 0.5, 0.75, 0.4), 1e-6);
    assertEquals(
        1, sample(floats(37, 11, (x, y) -> x == 36 && y == 10 ? 37 * 11 : 0), 0, 0, 1), 1e-6);
  }

  @Test
  void roundingDoesNotAddUpOverLevels() {
    SplittableRandom random = new SplittableRandom(1);
    Texels noise = texels(Texels.Depth.BYTE, 256, 256, (_, _) -> random.nextInt(126, 131) / 255.0);
    assertEquals(128 / 255.0, sample(new MipMap(noise), 0, 0, 1), 1e-6);
  }

  @ParameterizedTest
  @EnumSource
  void anyNumbersGiveAnAnswer(Wrap wrap) {
    Texture flat = floats(5, 3, (_, _) -> 0.5);
    double[] numbers = {
      Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300, -3e9, -1e-30, 0.3, 1
    };
    lookup.wrapS = wrap;
    lookup.wrapT = wrap;
    for (double place : numbers) {
      for (double width : numbers) {
        lookup.nearest = false;
        assertEquals(0.5, sample(flat, place, -place, width), 1e-6);
        lookup.nearest = true;
        assertEquals(0.5, sample(flat, -place, place, width), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void lookupsAllocateNothing(Texels.Depth depth) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Texture texture = new MipMap(texels(depth, 16, 16, (x, _) -> x / 16.0));
    sample(texture, 0, 0, 0.1);
    long before = threads.getCurrentThreadAllocatedBytes();
    int count = 50_000;
    for (int index = 0; index < count; index++) {
      sample(texture, index * 0.01, 0.3, index * 1e-5);
    }
    assertEquals(0, (threads.getCurrentThreadAllocatedBytes() - before) / count);
  }
}
