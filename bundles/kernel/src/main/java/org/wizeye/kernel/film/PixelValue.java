package org.wizeye.kernel.film;

import org.wizeye.api.Triple;

/** One value that an operator leaves in pixels, over the whole picture. */
final class PixelValue {
  /** What the pre-pass left. */
  final SparseColours left;

  /** What the second pass may use: only where the value need not be computed again. */
  final SparseColours cached;

  /** See {@link PassSettings.ValueRule}. */
  final int surface;

  private final PassSettings settings;
  private final double threshold;
  private final int smoothing;

  PixelValue(PassSettings settings, PassSettings.ValueRule rule) {
    this.settings = settings;
    surface = rule.surface();
    threshold = rule.threshold();
    smoothing = rule.smoothing();
    left = new SparseColours(settings.width(), settings.height());
    cached = new SparseColours(settings.width(), settings.height());
  }

  boolean smooths() {
    return smoothing > 0;
  }

  /** Marks the value's edges in a bucket, and caches it elsewhere. */
  void plan(Bucket bucket, PixelMarks marks) {
    if (left.hasAny(bucket)) {
      bucket.forEach(new Planner(bucket.bordered(settings.width(), settings.height()), marks));
    }
  }

  private final class Planner implements Bucket.Visitor {
    private final Bucket area;
    private final PixelMarks marks;
    private final Triple own = new Triple();
    private final Triple other = new Triple();
    private final Triple change = new Triple();
    private final Bucket.Question differs = (_, _, x, y) -> left.get(x, y, other) && differs();
    private final Bucket.Question lacks = (_, _, x, y) -> !left.get(x, y, other);
    private double weights;

    Planner(Bucket area, PixelMarks marks) {
      this.area = area;
      this.marks = marks;
    }

    @Override
    public void visit(int x, int y) {
      if (!left.get(x, y, own)) {
        return;
      }
      if (area.anyAround(x, y, differs)) {
        marks.mark(x, y, PixelMarks.EDGE);
      } else if (!area.anyAround(x, y, lacks)) { // An edge might hide in a neighbour without one.
        smooth(x, y);
        if (!change.isZero()) {
          marks.mark(x, y, PixelMarks.SMOOTHED);
        }
        cached.set(x, y, own.addScaled(change, 1 / weights));
      }
    }

    private boolean differs() {
      return Math.abs(other.x - own.x) > threshold
          || Math.abs(other.y - own.y) > threshold
          || Math.abs(other.z - own.z) > threshold;
    }

    /** A tent over the pixels that are reached up or down and then sideways, without a cut. */
    private void smooth(int x, int y) {
      change.set(0);
      weights = 0;
      int top = y;
      while (top > Math.max(0, y - smoothing) && !marks.has(x, top - 1, PixelMarks.CUT_BELOW)) {
        top--;
      }
      for (int row = top; row <= y + smoothing; row++) {
        addRow(x, row, smoothing + 1 - Math.abs(row - y));
        if (marks.has(x, row, PixelMarks.CUT_BELOW)) {
          break;
        }
      }
    }

    private void addRow(int x, int row, double rowWeight) {
      int start = x;
      while (start > Math.max(0, x - smoothing)
          && !marks.has(start - 1, row, PixelMarks.CUT_RIGHT)) {
        start--;
      }
      for (int column = start; column <= x + smoothing; column++) {
        if (left.get(column, row, other) && !differs()) {
          double weight = rowWeight * (smoothing + 1 - Math.abs(column - x));
          change.addScaled(other.setDifference(other, own), weight);
          weights += weight;
        }
        if (marks.has(column, row, PixelMarks.CUT_RIGHT)) {
          break;
        }
      }
    }
  }
}
