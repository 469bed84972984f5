package org.wizeye.api.particles;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One parameter of all the particles of an array. It takes no memory until it is written. */
final class Column {
  private static final double[] UNWRITTEN = {};

  final ParticleValue type;
  final String name;
  final int width;
  private final double initial;

  /** The cells of a grid over texture coordinates; 0 for no grid. */
  private final int across;

  private final int down;

  /** Whatever lies beyond its end has the initial value. */
  private double[] values = UNWRITTEN;

  /** Whether a copy has the same array, so that a write must leave it. */
  private boolean shared;

  private volatile @Nullable SpatialIndex index;

  Column(ParticleValue type, String name, double initial, int across, int down) {
    this.type = type;
    this.name = name;
    this.width = type.width();
    this.initial = initial;
    this.across = across;
    this.down = down;
  }

  Column copy() {
    Column copy = new Column(type, name, initial, across, down);
    copy.values = values;
    copy.shared = true;
    shared = true;
    return copy;
  }

  double get(int particle, int component) {
    return at(width * particle + component);
  }

  private double at(int place) {
    return place < values.length ? values[place] : initial;
  }

  /** The count is the array's, and says how much room to take. */
  void set(int particle, int component, double value, int count) {
    int place = width * particle + component;
    if (shared || place >= values.length) {
      if (value == at(place)) {
        return;
      }
      own(
          place < values.length
              ? values.length
              : width * Math.max(count, values.length / width * 9 / 8 + 8));
    }
    values[place] = value;
    changed();
  }

  private void own(int length) {
    int written = values.length;
    values = Arrays.copyOf(values, length);
    Arrays.fill(values, written, length, initial);
    shared = false;
  }

  void changed() {
    if (index != null) {
      index = null;
    }
  }

  /** Closes the gaps that some particles leave, and keeps the order of the others. */
  void remove(BitSet gone, int count) {
    if (shared) {
      own(values.length);
    }
    int end = Math.min(values.length, width * count);
    int to = 0;
    for (int particle = gone.nextClearBit(0);
        width * particle < end;
        particle = gone.nextClearBit(particle + 1)) {
      System.arraycopy(values, width * particle, values, to, width);
      to += width;
    }
    Arrays.fill(values, to, end, initial);
    changed();
  }

  boolean holdsTheSame(Column other, int count) {
    int end = Math.min(width * count, Math.max(values.length, other.values.length));
    for (int place = 0; place < end; place++) {
      if (Double.compare(at(place), other.at(place)) != 0) {
        return false;
      }
    }
    return true;
  }

  boolean written() {
    return values.length > 0;
  }

  /** Built by the first search after a change, on whichever thread. */
  SpatialIndex index(int count) {
    SpatialIndex known = index;
    return known != null ? known : build(count);
  }

  private synchronized SpatialIndex build(int count) {
    SpatialIndex known = index;
    if (known == null) {
      known = across > 0 ? new PointGrid(this, count, across, down) : new PointTree(this, count);
      index = known;
    }
    return known;
  }
}
