package org.wizeye.trace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HierarchyTest {
  private static final float ENDLESS = Float.POSITIVE_INFINITY;

  private static RayQuery upThrough(List<Placement> scene, float x, float y) {
    RayQuery query = Hierarchy.build(scene, 2).newQuery();
    query.aim(x, y, -5, 0, 0, 1);
    return query;
  }

  @Test
  void noTrianglesStopNoRays() {
    Placement nothing = Shapes.inPlace(new Geometry(new float[0], new int[0]));
    for (List<Placement> scene : List.of(List.<Placement>of(), List.of(nothing, nothing))) {
      RayQuery query = upThrough(scene, 0, 0);
      assertFalse(query.nearest(0, ENDLESS));
      assertEquals(Occlusion.CLEAR, query.occlusion(ENDLESS));
    }
  }

  @Test
  void degenerateTrianglesAreMissedAndKeepTheOthersNumbers() {
    float[] positions = {
      -1, 0, 0, 0, 0, 0, 1, 0, 0, Float.NaN, 1, 0, 0, ENDLESS, 0, -1, -1, 1, 1, -1, 1, 0, 1, 1
    };
    int[] indices = {1, 1, 1, 0, 2, 2, 0, 1, 2, 0, 2, 3, 0, 2, 4, 5, 6, 7};
    RayQuery query = upThrough(List.of(Shapes.inPlace(new Geometry(positions, indices))), 0, 0);
    assertTrue(query.nearest(0, ENDLESS));
    assertEquals(5, query.triangle());
  }

  @Test
  void singularTransformsLeaveWhatHasArea() {
    Geometry ball = Shapes.ball(20, 0);
    List<Placement> scene =
        List.of(
            new Placement(ball, new double[12], true),
            new Placement(ball, new double[] {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, true),
            new Placement(ball, Shapes.moved(0, 0, Double.NaN), true),
            new Placement(ball, Shapes.moved(1e300, 0, 0), true),
            new Placement(ball, new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 2}, true));
    RayQuery query = upThrough(scene, 0, 0);
    assertTrue(query.nearest(0, ENDLESS));
    assertEquals(4, query.placement());
    assertEquals(7, query.distance());
  }

  @Test
  void aMillionCoincidentTrianglesBecomeOneLeaf() {
    int[] indices = new int[3 * 500_000];
    Arrays.setAll(indices, index -> index % 3);
    float[] positions = Shapes.square().positions();
    List<Placement> scene =
        List.of(
            new Placement(new Geometry(positions, indices), Shapes.moved(0, 0, 0), false),
            Shapes.inPlace(new Geometry(positions, indices)));
    Hierarchy hierarchy = Hierarchy.build(scene, 2);
    assertEquals(Tree.NODE_SIZE, hierarchy.still.merged.nodes.length);
    RayQuery query = hierarchy.newQuery();
    query.aim(0.5f, 0, -1, 0, 0, 1);
    assertTrue(query.nearest(0, ENDLESS));
    assertEquals(0, query.placement());
    assertEquals(0, query.triangle());
    assertEquals(Occlusion.BLOCKED, query.occlusion(ENDLESS));
  }

  @Test
  void oneSceneHoldsEveryScale() {
    List<Placement> scene = new ArrayList<>();
    for (int power = -120; power <= 120; power++) {
      double s = Math.scalb(1.0, power);
      scene.add(
          new Placement(Shapes.cube(1), new double[] {s, 0, 0, 0, 0, s, 0, 0, 0, 0, s, 0}, true));
    }
    RayQuery query = Hierarchy.build(scene, 1).newQuery();
    query.aim(0, 0, 0, 0.36f, 0.48f, 0.8f);
    float near = 0;
    for (int shell = 0; shell < scene.size(); shell++) {
      assertTrue(query.nearest(near, ENDLESS));
      assertEquals(shell, query.placement());
      near = query.distance();
      assertEquals(1.25, Math.scalb(near, 120 - shell), 1e-6);
    }
  }

  @Test
  void instancesShareTheirTriangles() {
    Geometry ball = Shapes.ball(10, 0);
    List<Placement> scene = new ArrayList<>();
    for (int copy = 0; copy < 10_000; copy++) {
      int row = copy / 100;
      scene.add(new Placement(ball, Shapes.moved(3 * (copy % 100), 3 * row, 0), true));
    }
    Hierarchy hierarchy = Hierarchy.build(scene, 2);
    assertEquals(150, hierarchy.bytes() / 10_000.0, 50);
    RayQuery query = hierarchy.newQuery();
    query.aim(3 * 21, 3 * 43, -5, 0, 0, 1);
    assertTrue(query.nearest(0, ENDLESS));
    assertEquals(4321, query.placement());
    assertEquals(4, query.distance());
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    SplittableRandom random = new SplittableRandom(1);
    Geometry shared = Shapes.square();
    List<Placement> scene = new ArrayList<>(List.of(Shapes.inPlace(Shapes.soup(random, 40_000))));
    for (int copy = 0; copy < 12_000; copy++) {
      double[] toWorld = Shapes.turned(random, new double[] {1, 2, 3}, Shapes.point(random, 99));
      scene.add(new Placement(shared, toWorld, true));
    }
    Hierarchy one = Hierarchy.build(scene, 1);
    Hierarchy many = Hierarchy.build(scene, 7);
    assertArrayEquals(one.still.merged.nodes, many.still.merged.nodes);
    assertArrayEquals(one.still.merged.triangles, many.still.merged.triangles);
    assertArrayEquals(one.still.instances.top.nodes, many.still.instances.top.nodes);
    assertArrayEquals(one.still.instances.owners, many.still.instances.owners);
  }

  @Test
  void anInterruptedThreadGetsNoHierarchyAndStaysInterrupted() {
    List<Placement> scene = List.of(Shapes.inPlace(Shapes.square()));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Hierarchy.build(scene, 2));
    assertTrue(Thread.interrupted());
  }

  @Test
  void anInterruptStopsWorkThatIsUnderWay() throws Exception {
    Thread caller = Thread.currentThread();
    Crew crew = new Crew();
    CompletableFuture<RuntimeException> ending = new CompletableFuture<>();
    List<Placement> scene = List.of(Shapes.inPlace(Shapes.ball(10, 0)));
    assertThrows(
        CancellationException.class,
        () ->
            crew.run(
                2,
                () -> {
                  caller.interrupt();
                  try {
                    while (!ending.isDone()) {
                      TriangleItems.merge(scene, new int[] {0}, crew);
                    }
                  } catch (RuntimeException failure) {
                    ending.complete(failure);
                  }
                  return ending;
                }));
    assertTrue(Thread.interrupted());
    assertInstanceOf(CancellationException.class, ending.get(1, TimeUnit.MINUTES));
  }

  @Test
  void refusesMalformedInput() {
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertThrows(refusal, () -> new Geometry(new float[9], new int[] {0, 1, 3}));
    assertThrows(refusal, () -> new Geometry(new float[9], new int[] {0, 1, -1}));
    assertThrows(refusal, () -> new Geometry(new float[9], new int[] {0, 1}));
    assertThrows(refusal, () -> new Geometry(new float[8], new int[0]));
    assertThrows(refusal, () -> new Placement(Shapes.square(), new double[16], true));
    assertThrows(refusal, () -> Hierarchy.build(List.of(), 0));
  }
}
