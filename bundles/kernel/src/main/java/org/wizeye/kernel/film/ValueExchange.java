package org.wizeye.kernel.film;

import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/** One thread's way to the operators' pixel values. Handles count from 1. */
public final class ValueExchange {
  private final List<PixelValue> values;
  private final Triple[] sums;
  private final long[] counts;

  /** Those that the current pixel has got, among perhaps many. */
  private final int[] touched;

  private int touchedCount;

  ValueExchange(List<PixelValue> values) {
    this.values = values;
    sums = LayerSums.triples(values.size());
    counts = new long[values.size()];
    touched = new int[values.size()];
  }

  /** In the pre-pass. The pixel gets the mean of all that is left in it. */
  public void leave(int handle, Triple value) {
    int slot = slot(handle);
    if (value.isFinite()) {
      if (counts[slot]++ == 0) {
        touched[touchedCount++] = slot;
      }
      sums[slot].add(value);
    }
  }

  void endPixel(int x, int y) {
    while (touchedCount > 0) {
      int slot = touched[--touchedCount];
      values.get(slot).left.set(x, y, sums[slot].scale(1.0 / counts[slot]));
      sums[slot].set(0);
      counts[slot] = 0;
    }
  }

  /** In the second pass. Returns false if the value must be computed again. */
  public boolean cached(int handle, int x, int y, Triple result) {
    return values.get(slot(handle)).cached.get(x, y, result);
  }

  private int slot(int handle) {
    if (handle < 1 || handle > counts.length) {
      throw new WizEyeException(handle + " is not the handle of a pixel value");
    }
    return handle - 1;
  }
}
