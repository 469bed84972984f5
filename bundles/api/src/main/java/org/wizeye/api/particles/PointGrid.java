package org.wizeye.api.particles;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A grid over the box of some texture coordinates. Each row of cells is one run of entries. */
final class PointGrid extends SpatialIndex {
  private static final int ROW = 0;
  private static final int LAST_ROW = 1;
  private static final int LEFT = 2;
  private static final int RIGHT = 3;

  private final int[] cells = new int[2];
  private final double[] least = new double[2];
  private final double[] scale = new double[2];

  /** The first entry of each cell, and then the end. */
  private final int[] starts;

  PointGrid(Column column, int count, int across, int down) {
    super(column, count);
    // A finer grid would be mostly empty.
    int finest = 1 + (int) (2 * Math.sqrt(particles.length));
    divide(0, Math.min(across, finest));
    divide(1, Math.min(down, finest));
    int[] homes = new int[particles.length];
    Arrays.setAll(
        homes, entry -> cell(1, places[3 * entry + 1]) * cells[0] + cell(0, places[3 * entry]));
    starts = new int[cells[0] * cells[1] + 1];
    for (int home : homes) {
      starts[home + 1]++;
    }
    for (int cell = 1; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    int[] free = starts.clone();
    int[] unsorted = particles.clone();
    for (int entry = 0; entry < homes.length; entry++) {
      particles[free[homes[entry]]++] = unsorted[entry];
    }
    fill(column);
  }

  private void divide(int axis, int count) {
    DoubleSummaryStatistics range =
        IntStream.range(0, particles.length)
            .mapToDouble(entry -> places[3 * entry + axis])
            .summaryStatistics();
    cells[axis] = count;
    least[axis] = range.getMin();
    scale[axis] = range.getMax() > range.getMin() ? count / (range.getMax() - range.getMin()) : 0;
  }

  private int cell(int axis, double coordinate) {
    return Math.clamp((long) ((coordinate - least[axis]) * scale[axis]), 0, cells[axis] - 1);
  }

  @Override
  void start(ParticleSearch search) {
    search.work[ROW] = cell(1, search.centre[1] - search.reach);
    search.work[LAST_ROW] = cell(1, search.centre[1] + search.reach);
    search.work[LEFT] = cell(0, search.centre[0] - search.reach);
    search.work[RIGHT] = cell(0, search.centre[0] + search.reach);
  }

  @Override
  boolean nextRun(ParticleSearch search) {
    int[] work = search.work;
    if (work[ROW] > work[LAST_ROW]) {
      return false;
    }
    int row = cells[0] * work[ROW]++;
    search.scan(starts[row + work[LEFT]], starts[row + work[RIGHT] + 1]);
    return true;
  }
}
