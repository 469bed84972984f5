package org.wizeye.kernel.shade;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.LayerCache;

/** One trace level's cache. It holds a few entries, so it is searched in order. */
final class PointCache implements LayerCache {
  private static final int COLOUR = 1;
  private static final int NUMBER = 2;
  private static final int POINT = 4;

  private static final class Entry {
    final Triple colour = new Triple();
    final Triple point = new Triple();
    double number;
    Object key = this;

    /** Which of the three values are kept. */
    int kept;
  }

  private Entry[] entries = {};
  private int used;

  void clear() {
    used = 0;
  }

  private @Nullable Entry find(Object key, int wanted) {
    for (int index = 0; index < used; index++) {
      if ((entries[index].kept & wanted) == wanted && key.equals(entries[index].key)) {
        return entries[index];
      }
    }
    return null;
  }

  private Entry claim(Object key, int value) {
    Entry entry = find(key, 0);
    if (entry == null) {
      if (used == entries.length) {
        entries = Arrays.copyOf(entries, used + 1);
        entries[used] = new Entry();
      }
      entry = entries[used++];
      entry.key = key;
      entry.kept = 0;
    }
    entry.kept |= value;
    return entry;
  }

  @Override
  public boolean colour(Object key, Triple result) {
    Entry entry = find(key, COLOUR);
    if (entry != null) {
      result.set(entry.colour);
    }
    return entry != null;
  }

  @Override
  public double number(Object key) {
    Entry entry = find(key, NUMBER);
    return entry == null ? Double.NaN : entry.number;
  }

  @Override
  public boolean point(Object key, Triple result) {
    Entry entry = find(key, POINT);
    if (entry != null) {
      result.set(entry.point);
    }
    return entry != null;
  }

  @Override
  public void putColour(Object key, Triple colour) {
    claim(key, COLOUR).colour.set(colour);
  }

  @Override
  public void putNumber(Object key, double number) {
    claim(key, NUMBER).number = number;
  }

  @Override
  public void putPoint(Object key, Triple point) {
    claim(key, POINT).point.set(point);
  }

  @Override
  public void toss(Object key) {
    Entry entry = find(key, 0);
    if (entry != null) {
      entry.kept = 0;
    }
  }
}
