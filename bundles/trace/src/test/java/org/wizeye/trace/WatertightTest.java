package org.wizeye.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.trace.Shapes.length;
import static org.wizeye.trace.Shapes.minus;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No ray leaves a closed mesh, and hits are as accurate as {@link RayQuery} promises. */
class WatertightTest {
  private static final int RAYS = 6000;
  private static final double ROUNDING = 0x1p-24;
  private static final float ENDLESS = Float.POSITIVE_INFINITY;

  /** A closed mesh under a transform; a stretch below zero mirrors it. */
  record Case(String shape, double scale, double stretch, double away, boolean instanced) {
    List<Placement> scene(SplittableRandom random) {
      Geometry geometry = shape.equals("ball") ? Shapes.ball(12, 0.05) : Shapes.cube(3);
      double[] scales = {scale, scale * stretch, scale};
      double[] move = Shapes.along(new double[3], Shapes.direction(random), away * scale);
      double[] toWorld =
          shape.equals("upright cube")
              ? new double[] {
                scales[0], 0, 0, move[0], 0, scales[1], 0, move[1], 0, 0, scales[2], move[2]
              }
              : Shapes.turned(random, scales, move);
      List<Placement> scene = new ArrayList<>(List.of(new Placement(geometry, toWorld, true)));
      for (int copy = 1; instanced && copy < 50; copy++) {
        double[] beside = toWorld.clone();
        beside[3] += 1000 * scale * copy;
        scene.add(new Placement(geometry, beside, true));
      }
      return scene;
    }
  }

  static Stream<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String shape : List.of("ball", "cube", "upright cube")) {
      for (boolean instanced : new boolean[] {false, true}) {
        cases.add(new Case(shape, 1, 1, 0, instanced));
        cases.add(new Case(shape, 1e-20, -1, 3, instanced));
        cases.add(new Case(shape, 1e20, 1, 3, instanced));
        cases.add(new Case(shape, 1, -1, 1e4, instanced));
        cases.add(new Case(shape, 1, 100, 1, instanced));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void raysAtEdgesAndVerticesStayInside(Case given) {
    SplittableRandom random = new SplittableRandom(1);
    List<Placement> scene = given.scene(random);
    Placement mesh = scene.getFirst();
    Hierarchy hierarchy = Hierarchy.build(scene, 1);
    assertEquals(given.instanced(), hierarchy.still.merged.isEmpty());
    RayQuery query = hierarchy.newQuery();
    for (int ray = 0; ray < RAYS; ray++) {
      double share = ray % 2 == 0 ? random.nextInt(2) : random.nextDouble();
      int edge = random.nextInt(3);
      int triangle = random.nextInt(mesh.geometry().triangles());
      double[] target = Shapes.on(mesh, triangle, edge == 0 ? 0 : share, edge == 1 ? 0 : 1 - share);
      double[] inside = Shapes.apply(mesh.toWorld(), Shapes.point(random, ray % 5 * 0.1 + 1e-30));
      double[] origin = Shapes.rounded(inside);
      Shapes.aim(query, origin, Shapes.unit(minus(target, origin)));
      assertTrue(query.nearest(0, ENDLESS));
      assertEquals(0, query.placement());
      assertEquals(Occlusion.BLOCKED, query.occlusion((float) (300 * given.scale())));
    }
  }

  /** The test's error grows with distance, however small the triangles are. */
  @Test
  void fineSeamsHoldAgainstRaysFromAfar() {
    SplittableRandom random = new SplittableRandom(4);
    RayQuery query = Hierarchy.build(List.of(Shapes.inPlace(Shapes.cube(21))), 1).newQuery();
    for (int ray = 0; ray < RAYS; ray++) {
      double[] origin = {random.nextInt(-200, 200), random.nextInt(-200, 200), 300};
      double[] vertex = {random.nextInt(1, 21) / 10.5 - 1, random.nextInt(1, 21) / 10.5 - 1, 1};
      Shapes.aim(query, origin, Shapes.unit(minus(vertex, origin)));
      assertTrue(query.nearest(0, ENDLESS));
      assertEquals(length(minus(vertex, origin)), query.distance(), 1e-3);
    }
  }

  /** The test's error grows with a triangle's size, however near the ray starts. */
  @Test
  void longSeamsHoldAgainstRaysFromCloseBy() {
    SplittableRandom random = new SplittableRandom(2);
    double[] toWorld = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1e4, 0};
    RayQuery query =
        Hierarchy.build(List.of(new Placement(Shapes.cube(7), toWorld, true)), 1).newQuery();
    for (int ray = 0; ray < 10 * RAYS; ray++) {
      double[] origin = Shapes.rounded(Shapes.point(random, 0.9));
      double seam = 2.0 * random.nextInt(1, 7) / 7 - 1 + random.nextDouble(-1e-4, 1e-4);
      double[] target = {seam, -1, random.nextDouble(-3, 3)};
      Shapes.aim(query, origin, Shapes.unit(minus(target, origin)));
      assertTrue(query.nearest(0, ENDLESS));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aLiftedRayMissesItsOwnTriangleAndHitsAreWithinTheBound(Case given) {
    SplittableRandom random = new SplittableRandom(3);
    List<Placement> scene = given.scene(random);
    Placement mesh = scene.getFirst();
    RayQuery query = Hierarchy.build(scene, 1).newQuery();
    int hits = 0;
    for (int ray = 0; ray < RAYS / 3; ray++) {
      int triangle = random.nextInt(mesh.geometry().triangles());
      double[] point = Shapes.on(mesh, triangle, random.nextDouble(0.5), random.nextDouble(0.5));
      double[] a = Shapes.corner(mesh, triangle, 0);
      double[] normal =
          Shapes.unit(
              Shapes.cross(
                  minus(Shapes.corner(mesh, triangle, 1), a),
                  minus(Shapes.corner(mesh, triangle, 2), a)));
      double[] direction = Shapes.rounded(Shapes.direction(random));
      double lift = Math.copySign(lift(given, mesh, triangle), Shapes.dot(normal, direction));
      double[] origin = Shapes.rounded(Shapes.along(point, normal, lift));
      Shapes.aim(query, origin, direction);
      if (query.nearest(0, ENDLESS) && query.placement() == 0) {
        assertFalse(query.triangle() == triangle);
        double[] reached = Shapes.along(origin, direction, query.distance());
        double[] rebuilt = Shapes.on(mesh, query.triangle(), query.u(), query.v());
        double travel = query.distance() * (given.instanced() ? Math.abs(given.stretch()) : 1);
        double bound = lift(given, mesh, query.triangle()) + 12 * ROUNDING * travel;
        assertEquals(0, length(minus(reached, rebuilt)), bound);
        hits++;
      }
    }
    assertTrue(hits > RAYS / 10);
  }

  /** The clearance e (4 M + 12 S). */
  private static double lift(Case given, Placement mesh, int triangle) {
    Placement own = Shapes.inPlace(mesh.geometry());
    Placement measured = given.instanced() ? own : mesh;
    double scale = given.instanced() ? given.scale() * Math.abs(given.stretch()) : 1;
    double[] m = mesh.toWorld();
    double magnitude = 0;
    double edge = 0;
    for (int corner = 0; corner < 3; corner++) {
      double[] next = Shapes.corner(measured, triangle, (corner + 1) % 3);
      edge = Math.max(edge, length(minus(next, Shapes.corner(measured, triangle, corner))));
      double[] p = Shapes.corner(own, triangle, corner);
      for (int row = 0; row < 12; row += 4) {
        double terms =
            Math.abs(m[row] * p[0]) + Math.abs(m[row + 1] * p[1]) + Math.abs(m[row + 2] * p[2]);
        magnitude = Math.max(magnitude, terms + Math.abs(m[row + 3]));
      }
    }
    return ROUNDING * (4 * magnitude + 12 * scale * edge);
  }
}
