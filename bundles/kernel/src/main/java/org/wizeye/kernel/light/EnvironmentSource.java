package org.wizeye.kernel.light;

import org.wizeye.api.Triple;
import org.wizeye.kernel.sampling.Distribution;

/**
 * The environment, sampled by a square table of its brightness. The square is an octahedron laid
 * flat with +Y in the middle, which maps to and from directions without trigonometry.
 */
public final class EnvironmentSource implements LightSource {
  /** Every cell gets this part of the mean on top, in case the table missed something bright. */
  private static final double FLOOR = 0.01;

  private final int side;
  private final Distribution rows;
  private final Distribution[] cells;
  private final double meanRadiance;

  /** Takes the radiance at the middle of each cell, by rows; some of it must be above 0. */
  public EnvironmentSource(double[][] radiance) {
    side = radiance.length;
    double[][] solidAngles = new double[side][side];
    Triple direction = new Triple();
    double power = 0;
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double stretch = direction((column + 0.5) / side, (row + 0.5) / side, direction);
        solidAngles[row][column] = stretch / ((double) side * side);
        power += radiance[row][column] * solidAngles[row][column];
      }
    }
    meanRadiance = power / (4 * Math.PI);
    cells = new Distribution[side];
    double[] totals = new double[side];
    for (int row = 0; row < side; row++) {
      double[] weights = solidAngles[row];
      for (int column = 0; column < side; column++) {
        weights[column] *= radiance[row][column] + FLOOR * meanRadiance;
      }
      cells[row] = new Distribution(weights);
      totals[row] = cells[row].total();
    }
    rows = new Distribution(totals);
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

  @Override
  public String name() {
    return "Environment";
  }

  @Override
  public double importance(Triple point, Triple normal) {
    return Math.PI * meanRadiance;
  }

  @Override
  public boolean sample(Triple point, double u, double v, LightPlace place) {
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
  public double density(Triple direction) {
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
