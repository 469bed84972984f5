package org.wizeye.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.trace.Shapes.cross;
import static org.wizeye.trace.Shapes.dot;
import static org.wizeye.trace.Shapes.minus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Compares queries with solving for every triangle in double. */
class BruteForceTest {
  private static final int RAYS = 100;

  private record Hit(int placement, int triangle, double u, double v, double distance) {
    double inset() {
      return Math.min(Math.min(u, v), 1 - u - v);
    }
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsEveryHitInOrder(@ForAll long seed, @ForAll @IntRange(min = -30, max = 30) int power) {
    SplittableRandom random = new SplittableRandom(seed);
    double scale = Math.pow(10, power);
    List<Placement> scene = scene(random, scale);
    List<double[][]> corners = scene.stream().map(BruteForceTest::corners).toList();
    RayQuery query = Hierarchy.build(scene, 2).newQuery();
    int compared = 0;
    for (int ray = 0; ray < RAYS; ray++) {
      double[] origin = Shapes.rounded(Shapes.point(random, 2 * scale));
      double[] direction = Shapes.rounded(direction(random));
      float near = ray % 3 == 0 ? (float) (scale * random.nextDouble()) : 0;
      float far = ray % 2 == 0 ? Float.POSITIVE_INFINITY : (float) (scale * random.nextDouble(4));
      List<Hit> hits = solve(corners, origin, direction);
      if (isClearCut(hits, near, far, scale)) {
        Shapes.aim(query, origin, direction);
        hits.removeIf(hit -> hit.distance() < 0 || hit.distance() > far);
        assertEquals(occlusion(scene, hits), query.occlusion(far));
        hits.removeIf(hit -> hit.distance() < near);
        stepThrough(query, hits, near, far, scale);
        compared += hits.size();
      }
    }
    assertTrue(compared > 10, "only " + compared + " hits were compared");
  }

  private static void stepThrough(
      RayQuery query, List<Hit> hits, float near, float far, double scale) {
    for (Hit hit : hits) {
      assertTrue(query.nearest(near, far), hit::toString);
      assertEquals(hit.placement(), query.placement());
      assertEquals(hit.triangle(), query.triangle());
      assertEquals(hit.distance(), query.distance(), 2e-4 * scale);
      assertEquals(hit.u(), query.u(), 5e-3);
      assertEquals(hit.v(), query.v(), 5e-3);
      near = query.distance();
    }
    assertEquals(false, query.nearest(near, far));
  }

  /** Merged and instanced geometry, some of it mirrored, and one copy squashed flat. */
  private static List<Placement> scene(SplittableRandom random, double scale) {
    Geometry shared = Shapes.soup(random, 900);
    List<Placement> scene = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      double[] scales = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        scales[axis] = scale * random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
      }
      scales[0] *= i == 0 ? 0 : 1;
      Geometry geometry = i % 3 == 1 ? Shapes.soup(random, 1 + random.nextInt(300)) : shared;
      double[] toWorld = Shapes.turned(random, scales, Shapes.point(random, scale));
      scene.add(new Placement(geometry, toWorld, random.nextBoolean()));
    }
    return scene;
  }

  /** Often along an axis or in the plane of two, with zeros of both signs. */
  private static double[] direction(SplittableRandom random) {
    double[] direction = Shapes.direction(random);
    for (int zeros = random.nextInt(3); zeros > 0; zeros--) {
      direction[random.nextInt(3)] *= 0;
    }
    return Shapes.unit(direction);
  }

  private static double[][] corners(Placement placement) {
    double[][] corners = new double[placement.geometry().indices().length][];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = Shapes.corner(placement, i / 3, i % 3);
    }
    return corners;
  }

  /** All hits and near misses on the ray's line, by Cramer's rule. */
  private static List<Hit> solve(List<double[][]> scene, double[] origin, double[] direction) {
    List<Hit> hits = new ArrayList<>();
    for (int placement = 0; placement < scene.size(); placement++) {
      double[][] corners = scene.get(placement);
      for (int at = 0; at < corners.length; at += 3) {
        double[] ab = minus(corners[at + 1], corners[at]);
        double[] ac = minus(corners[at + 2], corners[at]);
        double[] offset = minus(origin, corners[at]);
        double[] normal = cross(ab, ac);
        double[] moment = cross(offset, direction);
        double scale = -1 / dot(direction, normal);
        double u = dot(ac, moment) * scale;
        double v = -dot(ab, moment) * scale;
        Hit hit = new Hit(placement, at / 3, u, v, dot(offset, normal) * scale);
        if (hit.inset() > -2e-3) {
          hits.add(hit);
        }
      }
    }
    hits.sort(Comparator.comparingDouble(Hit::distance));
    return hits;
  }

  /** False if rounding could decide whether a triangle is hit, or in what order. */
  private static boolean isClearCut(List<Hit> hits, float near, float far, double scale) {
    double previous = Double.NEGATIVE_INFINITY;
    for (Hit hit : hits) {
      for (double mark : new double[] {previous, 0, near, far}) {
        if (hit.inset() < 2e-3 || Math.abs(hit.distance() - mark) < 4e-4 * scale) {
          return false;
        }
      }
      previous = hit.distance();
    }
    return true;
  }

  private static Occlusion occlusion(List<Placement> scene, List<Hit> hits) {
    if (hits.stream().anyMatch(hit -> scene.get(hit.placement()).opaque())) {
      return Occlusion.BLOCKED;
    }
    return hits.isEmpty() ? Occlusion.CLEAR : Occlusion.FILTERED;
  }
}
