package org.wizeye.kernel.bake;

import org.wizeye.api.Triple;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.shade.TexelTracer;

/** Lays meshes out in a chart, by asking their guides where points of them lie. */
final class Unfolder {
  /** How far, in texels, a flat piece may stray from a guide that goes round. */
  private static final double TOLERANCE = 0.05;

  /** Ends the halving at a pole, and along an axis that lies in a triangle. */
  private static final int DEEPEST = 16;

  /** Where a piece is compared with its guide. Middles alone would miss an S-shaped error. */
  private static final double[][] PROBES = {
    {0.7, 0.3, 0}, {0, 0.7, 0.3}, {0.3, 0, 0.7}, {0.3, 0.3, 0.4}
  };

  private final Chart chart;
  private final PlacedMeshes meshes;
  private final TexelTracer tracer;
  private final Supervisor supervisor;
  private final double[] piece = new double[Chart.PIECE];
  private final Triple place = new Triple();

  Unfolder(Chart chart, PlacedMeshes meshes, TexelTracer tracer, Supervisor supervisor) {
    this.chart = chart;
    this.meshes = meshes;
    this.tracer = tracer;
    this.supervisor = supervisor;
  }

  void add(Part part) {
    int triangles = meshes.get(part.mesh()).mesh().triangles();
    for (int triangle = 0; triangle < triangles; triangle++) {
      add(part, triangle, 0, 0, 1, 0, 0, 1, 0);
      Bake.goOn(supervisor);
    }
  }

  /** Adds the part of a triangle that lies between three places on it. */
  private void add(
      Part part,
      int triangle,
      double u0,
      double v0,
      double u1,
      double v1,
      double u2,
      double v2,
      int depth) {
    setCorner(part, triangle, 0, u0, v0);
    setCorner(part, triangle, 1, u1, v1);
    setCorner(part, triangle, 2, u2, v2);
    Fit fit = part.guide().goesRound() ? fit(part, triangle) : Fit.GOOD;
    if (fit == Fit.GOOD) {
      keep(part, triangle);
    } else if (fit == Fit.POOR && depth < DEEPEST) {
      double u01 = (u0 + u1) / 2;
      double v01 = (v0 + v1) / 2;
      double u12 = (u1 + u2) / 2;
      double v12 = (v1 + v2) / 2;
      double u20 = (u2 + u0) / 2;
      double v20 = (v2 + v0) / 2;
      add(part, triangle, u0, v0, u01, v01, u20, v20, depth + 1);
      add(part, triangle, u01, v01, u1, v1, u12, v12, depth + 1);
      add(part, triangle, u20, v20, u12, v12, u2, v2, depth + 1);
      add(part, triangle, u01, v01, u12, v12, u20, v20, depth + 1);
    }
  }

  private void setCorner(Part part, int triangle, int corner, double u, double v) {
    locate(part, triangle, u, v, corner > 0);
    int at = corner * Chart.CORNER;
    piece[at] = place.x;
    piece[at + 1] = place.y;
    piece[at + 2] = u;
    piece[at + 3] = v;
  }

  /** Sets the place in texels; if asked, on the first corner's side of any seam. */
  private void locate(Part part, int triangle, double u, double v, boolean nearFirst) {
    tracer.project(part.guide(), part.mesh(), triangle, u, v, place);
    place.set(place.x * chart.width, place.y * chart.height, 0);
    if (nearFirst && part.guide().goesRound()) {
      place.x -= chart.width * Math.rint((place.x - piece[0]) / chart.width);
    }
  }

  private enum Fit {
    GOOD,
    POOR,
    /** It has no height in the texture, as a cylinder's cap has none. */
    FLAT
  }

  private Fit fit(Part part, int triangle) {
    double error = 0;
    double height = Math.max(Math.abs(edge(1, 1)), Math.abs(edge(2, 1)));
    for (double[] weights : PROBES) {
      locate(part, triangle, blend(weights, 2), blend(weights, 3), true);
      error =
          Math.max(
              error,
              Math.max(
                  Math.abs(place.x - blend(weights, 0)), Math.abs(place.y - blend(weights, 1))));
      height = Math.max(height, Math.abs(place.y - piece[1]));
    }
    return error <= TOLERANCE ? Fit.GOOD : height > TOLERANCE / 8 ? Fit.POOR : Fit.FLAT;
  }

  private double blend(double[] weights, int component) {
    return piece[component] + weights[1] * edge(1, component) + weights[2] * edge(2, component);
  }

  private double edge(int corner, int component) {
    return piece[corner * Chart.CORNER + component] - piece[component];
  }

  private void keep(Part part, int triangle) {
    double area = (edge(1, 0) * edge(2, 1) - edge(2, 0) * edge(1, 1)) / 2;
    if (area == 0 || !Float.isFinite((float) area)) {
      return;
    }
    // t runs down the image, so a piece that is seen from the front has a negative area.
    boolean back = area * meshes.get(part.mesh()).handedness() > 0;
    chart.area += Math.abs(area);
    chart.add(part.mesh(), triangle, piece, 0, back);
    if (part.guide().goesRound()) {
      if (piece[0] + Math.min(edge(1, 0), edge(2, 0)) < 0) {
        chart.add(part.mesh(), triangle, piece, chart.width, back);
      } else if (piece[0] + Math.max(edge(1, 0), edge(2, 0)) > chart.width) {
        chart.add(part.mesh(), triangle, piece, -chart.width, back);
      }
    }
  }
}
