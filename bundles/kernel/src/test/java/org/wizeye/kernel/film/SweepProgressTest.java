package org.wizeye.kernel.film;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class SweepProgressTest {
  @Test
  void twoSweepsRunFromZeroToOneByTheirCosts() {
    List<Double> heard = new ArrayList<>();
    SweepProgress progress = new SweepProgress(heard::add);
    progress.begin(0.25, 2);
    progress.advance(1);
    progress.advance(1);
    progress.begin(1, 400);
    progress.advance(100);
    progress.advance(300);
    assertEquals(List.of(0.0, 0.125, 0.25, 0.4375, 1.0), heard);
  }
}
