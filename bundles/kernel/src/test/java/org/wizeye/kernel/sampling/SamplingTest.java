package org.wizeye.kernel.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;

final class SamplingTest {
  private static Triple[] pairs(int count, int request, int pixel) {
    SobolSampler sampler = new SobolSampler();
    sampler.startPixel(pixel, 7, 1, 0);
    Triple[] pairs = new Triple[count];
    for (int sample = 0; sample < count; sample++) {
      sampler.startSample(sample);
      IntStream.range(0, request).forEach(_ -> sampler.skip());
      pairs[sample] = new Triple();
      sampler.nextPair(pairs[sample]);
    }
    return pairs;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 50})
  void everyRequestFillsEveryElementaryIntervalOnce(int request) {
    Triple[] pairs = pairs(256, request, 3);
    for (int columns = 1; columns <= 256; columns *= 2) {
      int rows = 256 / columns;
      Set<Integer> cells = new HashSet<>();
      for (Triple pair : pairs) {
        cells.add(rows * (int) (pair.x * columns) + (int) (pair.y * rows));
      }
      assertEquals(256, cells.size(), columns + " columns");
    }
  }

  @Test
  void requestsAreIndependentOfEachOther() {
    // One sample from each of many pixels, binned over two requests: chi-square with 255 degrees.
    int[] bins = new int[256];
    for (int pixel = 0; pixel < 25600; pixel++) {
      Triple first = pairs(4, 0, pixel)[3];
      Triple second = pairs(4, 1, pixel)[3];
      bins[
          (int) (4 * first.x)
              + 4 * (int) (4 * first.y)
              + 16 * (int) (4 * second.x)
              + 64 * (int) (4 * second.y)]++;
    }
    double chiSquare =
        IntStream.of(bins).mapToDouble(count -> Math.pow(count - 100, 2) / 100).sum();
    assertEquals(255, chiSquare, 4 * Math.sqrt(2 * 255));
  }

  @Test
  void smoothIntegralConvergesAsOwenScramblingShould() {
    double[] errors = new double[2];
    for (int pixel = 0; pixel < 200; pixel++) {
      for (int size = 0; size < 2; size++) {
        double mean =
            Stream.of(pairs(64 << (4 * size), 1, pixel))
                .mapToDouble(pair -> pair.x * pair.y)
                .average()
                .orElseThrow();
        errors[size] += Math.pow(mean - 0.25, 2);
      }
    }
    // Variance falls as about n^-3, against n^-2 for Sobol points that are merely shifted.
    assertTrue(errors[0] / errors[1] > Math.pow(16, 2.5), "fell by " + errors[0] / errors[1]);
  }

  @ParameterizedTest
  @CsvSource({"box, 0.083333", "tent, 0.166667", "gaussian, 0.22945", "blackman-harris, 0.17266"})
  void filterHasItsVariance(String name, double variance) {
    PixelFilter filter = PixelFilter.named(name);
    double[] offsets =
        IntStream.range(0, 100000)
            .mapToDouble(step -> filter.offset((step + 0.5) / 100000))
            .toArray();
    assertEquals(0, Arrays.stream(offsets).average().orElseThrow(), 1e-6);
    assertEquals(variance, Arrays.stream(offsets).map(x -> x * x).average().orElseThrow(), 2e-4);
  }

  @Test
  void distributionNeverPicksWhatHasNoWeight() {
    Distribution distribution = new Distribution(new double[] {0, 1, 0, 0, 3, 0});
    assertEquals(1, distribution.pick(0));
    assertEquals(4, distribution.pick(0.25));
    assertEquals(4, distribution.pick(Math.nextDown(1.0)));
    assertEquals(0.75, distribution.chance(4));
    assertEquals(0.5, distribution.remainder(0.625, 4));
  }
}
