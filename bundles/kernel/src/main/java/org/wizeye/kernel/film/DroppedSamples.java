package org.wizeye.kernel.film;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wizeye.api.Console;
import org.wizeye.kernel.shade.Culprit;

/** Counts the samples that were not finite, by who made them so. */
public final class DroppedSamples {
  /** The first is the first in reading order, so that the report is the same for any threads. */
  private record Tally(long count, int x, int y, String object) {
    Tally plus(Tally other) {
      Tally first = y < other.y || (y == other.y && x <= other.x) ? this : other;
      return new Tally(count + other.count, first.x, first.y, first.object);
    }
  }

  private final Map<String, Tally> byOperator = new TreeMap<>();

  public synchronized void add(Culprit culprit, int x, int y) {
    byOperator.merge(culprit.operator(), new Tally(1, x, y, culprit.object()), Tally::plus);
  }

  public synchronized long count() {
    return byOperator.values().stream().mapToLong(Tally::count).sum();
  }

  /** One line for each operator. */
  public synchronized void report(Console console) {
    byOperator.forEach((operator, tally) ->
        console.warn(
            String.format(
                Locale.ROOT,
                "dropped %d samples to which %s gave a value that is not finite; the first at"
                    + " pixel %d,%d%s",
                tally.count(),
                operator,
                tally.x(),
                tally.y(),
                tally.object().isEmpty() ? "" : " on the object " + tally.object())));
  }
}
