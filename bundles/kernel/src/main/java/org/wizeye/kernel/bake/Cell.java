package org.wizeye.kernel.bake;

import java.util.Arrays;
import org.wizeye.api.Triple;

/**
 * One texel at a time, with the parts of the pieces that lie in it. Its samples spread over those
 * parts alone, so a texel that the surface only grazes still gets the surface's value.
 */
final class Cell {
  /** Less cover than this is rounding along a shared edge. */
  private static final double LEAST = 1e-4;

  private static final double WHOLE = 0.999;

  /** A triangle that is cut by four lines has no more corners, even with rounding. */
  private static final int MOST_CORNERS = 16;

  /** The sample that was last placed: where it is in the chart, and on which piece. */
  double x;

  double y;
  int piece;
  final Triple weights = new Triple();

  private final Chart chart;
  private final Tiles tiles;
  private int column;
  private int row = -1;
  private int tile = -1;

  /** The tile's pieces that reach the row. */
  private int[] candidates = new int[16];

  private int candidateCount;

  /** The parts are triangles: the piece of each, its six numbers, and the area up to its end. */
  private int[] owners = new int[16];

  private double[] corners = new double[6 * 16];
  private double[] sums = new double[16];
  private int parts;

  private double[] polygon = new double[2 * MOST_CORNERS];
  private double[] spare = new double[2 * MOST_CORNERS];

  Cell(Chart chart, Tiles tiles) {
    this.chart = chart;
    this.tiles = tiles;
  }

  /** Goes to a texel, and returns whether any surface lies in it. */
  boolean enter(int column, int row) {
    if (row != this.row || tiles.at(column, row) != tile) {
      tile = tiles.at(column, row);
      this.row = row;
      findCandidates();
    }
    this.column = column;
    parts = 0;
    for (int index = 0; index < candidateCount; index++) {
      if (reaches(candidates[index], 0, column)) {
        cut(candidates[index]);
      }
    }
    return cover() > LEAST;
  }

  private boolean reaches(int candidate, int axis, int start) {
    return chart.greatest(candidate, axis) > start && chart.least(candidate, axis) < start + 1;
  }

  private void findCandidates() {
    if (candidates.length < tiles.size(tile)) {
      candidates = new int[2 * tiles.size(tile)];
    }
    candidateCount = 0;
    for (int index = 0; index < tiles.size(tile); index++) {
      if (reaches(tiles.piece(tile, index), 1, row)) {
        candidates[candidateCount++] = tiles.piece(tile, index);
      }
    }
  }

  /** Clips a piece to the texel, by Sutherland and Hodgman, and adds a fan of what is left. */
  private void cut(int owner) {
    for (int corner = 0; corner < 3; corner++) {
      polygon[2 * corner] = chart.get(owner, corner, 0) - column;
      polygon[2 * corner + 1] = chart.get(owner, corner, 1) - row;
    }
    int count = clip(clip(clip(clip(3, 0, 0, 1), 0, 1, -1), 1, 0, 1), 1, 1, -1);
    for (int at = 2; at + 2 < 2 * count; at += 2) {
      double area =
          Math.abs(
                  (polygon[at] - polygon[0]) * (polygon[at + 3] - polygon[1])
                      - (polygon[at + 2] - polygon[0]) * (polygon[at + 1] - polygon[1]))
              / 2;
      if (area > 0) {
        addPart(owner, at, area);
      }
    }
  }

  /** Keeps what lies on one side of a line, and returns its number of corners. */
  private int clip(int count, int axis, double line, double side) {
    int kept = 0;
    for (int from = 0; from < 2 * count && kept + 4 <= spare.length; from += 2) {
      int to = from + 2 == 2 * count ? 0 : from + 2;
      double here = side * (polygon[from + axis] - line);
      double there = side * (polygon[to + axis] - line);
      if (here >= 0) {
        spare[kept++] = polygon[from];
        spare[kept++] = polygon[from + 1];
      }
      if (here * there < 0) {
        double part = here / (here - there);
        spare[kept++] = polygon[from] + part * (polygon[to] - polygon[from]);
        spare[kept++] = polygon[from + 1] + part * (polygon[to + 1] - polygon[from + 1]);
      }
    }
    double[] done = spare;
    spare = polygon;
    polygon = done;
    return kept / 2;
  }

  private void addPart(int owner, int at, double area) {
    if (parts == owners.length) {
      owners = Arrays.copyOf(owners, 2 * parts);
      corners = Arrays.copyOf(corners, 12 * parts);
      sums = Arrays.copyOf(sums, 2 * parts);
    }
    owners[parts] = owner;
    System.arraycopy(polygon, 0, corners, 6 * parts, 2);
    System.arraycopy(polygon, at, corners, 6 * parts + 2, 4);
    sums[parts] = cover() + area;
    parts++;
  }

  private double areaBefore(int part) {
    return part == 0 ? 0 : sums[part - 1];
  }

  /** The area of all parts, in texels. It is above 1 where pieces overlap. */
  double cover() {
    return areaBefore(parts);
  }

  boolean whole() {
    return cover() >= WHOLE;
  }

  /** The pieces that come first and last in the texel. */
  int firstPiece() {
    return owners[0];
  }

  int lastPiece() {
    return owners[parts - 1];
  }

  /** Places the sample at the middle of what is covered. */
  void placeInMiddle() {
    double across = 0.5;
    double down = 0.5;
    if (!whole()) {
      across = middle(0);
      down = middle(1);
    }
    if (!find(across, down)) {
      spread(0.5, 0.5);
    }
  }

  private double middle(int axis) {
    double sum = 0;
    for (int part = 0; part < parts; part++) {
      int at = 6 * part + axis;
      sum += (sums[part] - areaBefore(part)) * (corners[at] + corners[at + 2] + corners[at + 4]);
    }
    return sum / (3 * cover());
  }

  /** Places the sample by two numbers from 0 to 1: in a whole texel, rightwards and downwards. */
  void place(double across, double down) {
    if (!whole() || !find(across, down)) {
      spread(across, down);
    }
  }

  private boolean find(double across, double down) {
    x = column + across;
    y = row + down;
    for (int part = 0; part < parts; part++) {
      piece = owners[part];
      if ((part == 0 || piece != owners[part - 1]) && chart.weigh(piece, x, y, weights)) {
        return true;
      }
    }
    return false;
  }

  /** Maps the unit square evenly onto the parts. */
  private void spread(double first, double second) {
    double wanted = first * cover();
    int found = Arrays.binarySearch(sums, 0, parts, wanted);
    int part = Math.min(found >= 0 ? found + 1 : -found - 1, parts - 1);
    double within =
        (wanted - areaBefore(part)) / Math.max(sums[part] - areaBefore(part), Double.MIN_NORMAL);
    // Off the corners, where rays would start inside a surface that joins this one.
    double reach = Math.sqrt(Math.clamp(within, 1e-3, 1 - 1e-3));
    int at = 6 * part;
    x =
        column
            + corners[at] * (1 - reach)
            + reach * (corners[at + 2] * (1 - second) + corners[at + 4] * second);
    y =
        row
            + corners[at + 1] * (1 - reach)
            + reach * (corners[at + 3] * (1 - second) + corners[at + 5] * second);
    piece = owners[part];
    chart.weighNearest(piece, x, y, weights);
  }
}
