package org.wizeye.kernel.light;

import java.util.function.DoubleUnaryOperator;
import org.wizeye.api.Triple;
import org.wizeye.kernel.sampling.Distribution;

/**
 * Picks directions by a square table of weights. The square is an octahedron laid flat with +Y in
 * the middle, which maps to and from directions without trigonometry.
 */
public final class DirectionTable {
  private final int side;
  private final Distribution rows;
  private final Distribution[] cells;

  /**
   * Takes a value for the middle of each cell, by rows, and the weight per steradian of a value.
   */
  DirectionTable(double[][] values, DoubleUnaryOperator weight) {
    side = values.length;
    cells = new Distribution[side];
    double[] totals = new double[side];
    double[] weights = new double[side];
    Triple direction = new Triple();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double stretch = direction((column + 0.5) / side, (row + 0.5) / side, direction);
        weights[column] = weight.applyAsDouble(values[row][column]) * stretch / side / side;
      }
      cells[row] = new Distribution(weights);
      totals[row] = cells[row].total();
    }
    rows = new Distribution(totals);
  }

  /** The mean weight over the sphere. */
  double mean() {
    return rows.total() / (4 * Math.PI);
  }

  /**
   * Sets the direction of a place in the unit square.
   *
   * @return the steradians there for each unit of the square's area
   */
  public static double direction(double u, double v, Triple direction) {
    double x = 2 * u - 1;
    double z = 2 * v - 1;
    double y = 1 - Math.abs(x) - Math.abs(z);
    direction.set(y < 0 ? fold(x, z) : x, y, y < 0 ? fold(z, x) : z);
    double inverse = 1 / direction.length();
    direction.scale(inverse);
    return 4 * inverse * inverse * inverse;
  }

  /** Folds the lower half's corners in or out; it is its own inverse. */
  private static double fold(double own, double other) {
    return Math.copySign(1 - Math.abs(other), own);
  }

  boolean sample(double u, double v, LightPlace place) {
    int row = rows.pick(v);
    int column = cells[row].pick(u);
    double stretch =
        direction(
            (column + cells[row].remainder(u, column)) / side,
            (row + rows.remainder(v, row)) / side,
            place.direction);
    place.distant = true;
    return place.spread(squareDensity(row, column) / stretch);
  }

  /** The density of {@link #sample} for a direction. */
  double density(Triple direction) {
    double sum = Math.abs(direction.x) + Math.abs(direction.y) + Math.abs(direction.z);
    double x = direction.x / sum;
    double z = direction.z / sum;
    int column = cell(direction.y < 0 ? fold(x, z) : x);
    int row = cell(direction.y < 0 ? fold(z, x) : z);
    return squareDensity(row, column) / (4 * sum * sum * sum);
  }

  private int cell(double coordinate) {
    return Math.min(side - 1, (int) ((coordinate + 1) * 0.5 * side));
  }

  private double squareDensity(int row, int column) {
    return rows.chance(row) * cells[row].chance(column) * side * side;
  }
}
