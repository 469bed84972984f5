package org.wizeye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

final class ProgressBarTest {
  @Test
  void showsTheTimeLeftAtThePaceSoFarAndNoMoreOftenThanItsInterval() {
    List<String> lines = new ArrayList<>();
    AtomicLong seconds = new AtomicLong(500);
    ProgressBar bar =
        new ProgressBar(
            lines::add, () -> seconds.get() * 1_000_000_000, "frame 3", Duration.ofSeconds(5));
    bar.rendered(0);
    seconds.addAndGet(25);
    bar.rendered(0.25);
    seconds.addAndGet(1);
    bar.rendered(0.26);
    seconds.addAndGet(3674);
    bar.rendered(0.5);
    assertEquals(
        List.of(
            "frame 3 [#######-----------------------] 25%  1:15 left",
            "frame 3 [###############---------------] 50%  1:01:40 left"),
        lines);
  }
}
