package org.wizeye.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RayQueryTest {
  private static final float ENDLESS = Float.POSITIVE_INFINITY;

  /** Squares across the z axis, each merged or an instance; those at odd z are opaque. */
  private static RayQuery squaresAt(boolean instanced, int... depths) {
    Geometry square = Shapes.square();
    List<Placement> scene = new ArrayList<>();
    for (int z : depths) {
      scene.add(new Placement(square, Shapes.moved(0, 0, z), z % 2 != 0));
    }
    for (int copy = 1; instanced && copy < 2100; copy++) {
      scene.add(new Placement(square, Shapes.moved(3 * copy, 0, 0), true));
    }
    Hierarchy hierarchy = Hierarchy.build(scene, 1);
    assertEquals(instanced, hierarchy.still.merged.isEmpty());
    return hierarchy.newQuery();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hitsBothFacesWithinAnOpenRange(boolean instanced) {
    RayQuery query = squaresAt(instanced, 2);
    for (int side : new int[] {-1, 1}) {
      query.aim(0.5f, -0.5f, 2 - 3 * side, -0f, 0f, side);
      assertTrue(query.nearest(-1, ENDLESS));
      assertEquals(0, query.triangle());
      assertEquals(0.5f, query.u());
      assertEquals(0.25f, query.v());
      assertEquals(3, query.distance());
      assertFalse(query.nearest(0, 3));
      assertFalse(query.nearest(3, ENDLESS));
      assertTrue(query.nearest(Math.nextDown(3f), Math.nextUp(3f)));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tellsTheKindsOfOcclusion(boolean instanced) {
    RayQuery query = squaresAt(instanced, 5, 2, 4, 6, -1);
    query.aim(0.3f, 0.1f, 0, 0, 0, 1);
    assertTrue(query.nearest(0, ENDLESS));
    assertEquals(Occlusion.CLEAR, query.occlusion(2));
    assertEquals(Occlusion.FILTERED, query.occlusion(2.1f));
    assertEquals(Occlusion.FILTERED, query.occlusion(5));
    assertEquals(Occlusion.BLOCKED, query.occlusion(5.1f));
    assertEquals(Occlusion.BLOCKED, query.occlusion(ENDLESS));
    assertEquals(1, query.placement());
    assertEquals(2, query.distance());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tiesGoToTheLowestPlacementAndTriangle(boolean instanced) {
    RayQuery query = squaresAt(instanced, 9, 3, 3, 3, 3, 3, 3, 3);
    for (float diagonal : new float[] {-1, 0, 0.25f, 1}) {
      query.aim(diagonal, diagonal, 0, 0, -0f, 1);
      assertTrue(query.nearest(0, ENDLESS));
      assertEquals(1, query.placement());
      assertEquals(0, query.triangle());
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
  void raysThatAreNotFiniteMiss(float bad) {
    RayQuery query = squaresAt(false, 1, -1);
    for (int part = 0; part < 6; part++) {
      float[] ray = {0, 0, 0, 0, 0, 1};
      ray[part] = bad;
      query.aim(ray[0], ray[1], ray[2], ray[3], ray[4], ray[5]);
      assertFalse(query.nearest(0, ENDLESS));
      assertEquals(Occlusion.CLEAR, query.occlusion(ENDLESS));
    }
  }

  @Test
  void raysWithoutDirectionOrRangeMiss() {
    RayQuery query = squaresAt(false, 1, -1);
    assertFalse(query.nearest(0, ENDLESS));
    query.aim(0, 0, 0, 0, 0, 0);
    assertFalse(query.nearest(0, ENDLESS));
    query.aim(0, 0, 0, 0, 0, 1);
    assertFalse(query.nearest(Float.NaN, ENDLESS));
    assertFalse(query.nearest(0, Float.NaN));
    assertFalse(query.nearest(2, 0));
    assertEquals(Occlusion.CLEAR, query.occlusion(Float.NaN));
    assertEquals(Occlusion.CLEAR, query.occlusion(-2));
  }

  @Test
  void answersDoNotDependOnEarlierRays() {
    Hierarchy hierarchy = mixedScene();
    RayQuery used = hierarchy.newQuery();
    for (int ray = 0; ray < 2000; ray++) {
      assertEquals(trace(hierarchy.newQuery(), ray), trace(used, ray));
    }
  }

  @Test
  void allocatesNothingOnceCompiled() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    RayQuery query = mixedScene().newQuery();
    int quietRounds = 0;
    // Several in a row, to see the state after the JIT has compiled the callers too.
    for (int round = 0; round < 100 && quietRounds < 10; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int ray = 0; ray < 10_000; ray++) {
        trace(query, ray);
      }
      quietRounds = threads.getCurrentThreadAllocatedBytes() == before ? quietRounds + 1 : 0;
    }
    assertEquals(10, quietRounds);
  }

  private static Hierarchy mixedScene() {
    SplittableRandom random = new SplittableRandom(1);
    Geometry shared = Shapes.soup(random, 1000);
    List<Placement> scene = new ArrayList<>(List.of(Shapes.inPlace(Shapes.soup(random, 1000))));
    for (int copy = 0; copy < 6; copy++) {
      double[] toWorld = Shapes.turned(random, new double[] {1, 1, 1}, Shapes.point(random, 2));
      scene.add(new Placement(shared, toWorld, copy % 2 == 0));
    }
    return Hierarchy.build(scene, 1);
  }

  /** Asks both questions of a numbered ray, and sums up the answers. */
  private static double trace(RayQuery query, int ray) {
    float x = (float) Math.sin(ray);
    float y = (float) Math.cos(ray);
    query.aim(y, x * y, ray % 3 - 1, 0.8f * x, 0.8f * y, 0.6f);
    double sum = query.occlusion(1) == Occlusion.BLOCKED ? 1e6 : 0;
    if (query.nearest(0, ENDLESS)) {
      sum += 1e4 * query.placement() + query.triangle() + query.u() + query.v() + query.distance();
    }
    return sum;
  }
}
