package org.wizeye.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What moves must be found where a hierarchy that stands still at that time has it. */
final class MovingTest {
  private static final int MOMENTS = 3;

  private final SplittableRandom random = new SplittableRandom(7);

  private double[] place() {
    return Shapes.turned(random, new double[] {1, 1, 1}, Shapes.point(random, 2));
  }

  private Sweep sweep(int index, Geometry geometry, boolean deforms) {
    double[] first = place();
    double[] rows = new double[12 * MOMENTS];
    Arrays.setAll(
        rows, at -> first[at % 12] + random.nextDouble(-0.2, 0.2) * (at % 4 == 3 ? 5 : 1));
    List<float[]> positions = new ArrayList<>();
    for (int moment = 0; deforms && moment < MOMENTS; moment++) {
      float[] moved = geometry.positions().clone();
      for (int at = 0; at < moved.length; at++) {
        moved[at] += random.nextFloat(-0.1f, 0.1f);
      }
      positions.add(moved);
    }
    return new Sweep(index, geometry, rows, positions, index % 3 > 0);
  }

  private static Placement frozen(Sweep sweep, double time) {
    int moment = time < 0.5 ? 0 : 1;
    double weight = 2 * time - moment;
    float[] positions = new float[9 * sweep.geometry().triangles()];
    for (int at = 0; at < positions.length; at++) {
      for (int end = 0; end < 2; end++) {
        float[] from =
            sweep.positions().isEmpty()
                ? sweep.geometry().positions()
                : sweep.positions().get(moment + end);
        int row = 12 * (moment + end) + 4 * (at % 3);
        double value = sweep.toWorld()[row + 3];
        for (int axis = 0; axis < 3; axis++) {
          value +=
              sweep.toWorld()[row + axis] * from[3 * sweep.geometry().indices()[at / 3] + axis];
        }
        positions[at] += (float) (value * (end == 0 ? 1 - weight : weight));
      }
    }
    return new Placement(
        new Geometry(positions, IntStream.range(0, positions.length / 3).toArray()),
        Transforms.identity(),
        sweep.opaque());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.5, 0.9, 1})
  void allGroupsAnswerAsOneStillScene(double time) {
    Geometry geometry = Shapes.soup(random, 200);
    List<Placement> placements = new ArrayList<>();
    List<Sweep> sweeps = new ArrayList<>();
    for (int index = 0; index < 24; index++) {
      if (index < 4) {
        placements.add(new Placement(geometry, place(), index % 2 == 0));
      } else {
        sweeps.add(sweep(index, geometry, index % 2 == 0));
        placements.add(frozen(sweeps.getLast(), time));
      }
    }
    RayQuery expected = Hierarchy.build(placements, 1).newQuery();
    RayQuery actual =
        Hierarchy.build(placements, new int[] {0, 1}, 1)
            .withMoving(placements, new int[] {2, 3}, 1)
            .withSweeps(sweeps, 2)
            .newQuery();
    actual.at(time);
    int hits = 0;
    for (int ray = 0; ray < 500; ray++) {
      double[] from = Shapes.point(random, 2);
      double[] along = Shapes.direction(random);
      for (RayQuery query : List.of(expected, actual)) {
        query.aim(
            (float) from[0],
            (float) from[1],
            (float) from[2],
            (float) along[0],
            (float) along[1],
            (float) along[2]);
      }
      assertEquals(expected.occlusion(1), actual.occlusion(1));
      boolean hit = expected.nearest(0, 99);
      assertEquals(hit, actual.nearest(0, 99));
      if (hit) {
        hits++;
        assertEquals(expected.placement(), actual.placement());
        assertEquals(expected.triangle(), actual.triangle());
        assertEquals(expected.distance(), actual.distance(), 1e-3);
      }
    }
    assertTrue(hits > 100, hits + " hits");
  }
}
