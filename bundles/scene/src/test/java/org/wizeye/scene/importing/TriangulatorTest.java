package org.wizeye.scene.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class TriangulatorTest {
  @Property(tries = 300)
  void coversAnySimplePolygonInAnyPlane(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 30) int count) {
    Random random = new Random(seed);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(new double[] {random.nextDouble(), random.nextDouble()});
    }
    untangle(points);
    double[] outline = points.stream().flatMapToDouble(Arrays::stream).toArray();
    Matrix3d turn =
        new Matrix3d().rotateXYZ(random.nextDouble(7), random.nextDouble(7), random.nextDouble(7));
    assertEquals(Math.abs(shoelace(outline)), coveredArea(outline, turn), 1e-5);
  }

  @Property(tries = 300)
  void coversBarChartsWithStraightAndRepeatedCorners(
      @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 4) Integer> heights,
      @ForAll @IntRange(max = 50) int start) {
    List<Integer> corners = new ArrayList<>();
    for (int x = heights.size(); x >= 0; x--) {
      corners.addAll(List.of(x, 0));
    }
    for (int x = 0; x < heights.size(); x++) {
      corners.addAll(List.of(x, heights.get(x), x + 1, heights.get(x)));
    }
    Collections.rotate(corners, 2 * start);
    double[] outline = corners.stream().mapToDouble(x -> x).toArray();
    assertEquals(heights.stream().mapToInt(x -> x).sum(), coveredArea(outline, new Matrix3d()));
  }

  @Property(tries = 100)
  void leavesAHoleOpenFromAnyFirstCorner(@ForAll @IntRange(max = 9) int start) {
    double[] frame = {0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1};
    double[] outline =
        IntStream.range(0, 20).mapToDouble(i -> frame[(i + 2 * start) % 20]).toArray();
    assertEquals(12, coveredArea(outline, new Matrix3d()));
  }

  @Property(tries = 300)
  void usesEveryCornerOfATangledPolygon(
      @ForAll @Size(min = 9, max = 60) List<@IntRange(max = 3) Integer> numbers) {
    int count = numbers.size() / 3;
    float[] positions = new float[3 * count];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = numbers.get(i);
    }
    int[] corners = IntStream.range(0, count).toArray();
    int[] cut = new Triangulator().cut(positions, corners, count);
    assertArrayEquals(corners, Arrays.stream(cut, 0, 3 * count - 6).distinct().sorted().toArray());
  }

  @Test
  void cutsAWarpedDartFromItsDent() {
    float[] positions = {0, 0, 0, 2, 1, 0.3f, 4, 0, 0, 2, 4, -0.2f};
    int[] cut = Arrays.copyOf(new Triangulator().cut(positions, new int[] {0, 1, 2, 3}, 4), 6);
    Arrays.sort(cut);
    assertArrayEquals(new int[] {0, 1, 1, 2, 3, 3}, cut);
  }

  /** Unsigned, so that a triangle outside the polygon, or one turned over, adds too much. */
  private static double coveredArea(double[] outline, Matrix3d turn) {
    int count = outline.length / 2;
    float[] positions = new float[3 * count];
    for (int i = 0; i < count; i++) {
      Vector3d point = turn.transform(new Vector3d(outline[2 * i], outline[2 * i + 1], 0));
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * i + axis] = (float) point.get(axis);
      }
    }
    int[] cut = new Triangulator().cut(positions, IntStream.range(0, count).toArray(), count);
    double total = 0;
    for (int first = 0; first < 3 * (count - 2); first += 3) {
      double[] triangle = new double[6];
      for (int i = 0; i < 6; i++) {
        triangle[i] = outline[2 * cut[first + i / 2] + i % 2];
      }
      assertTrue(shoelace(triangle) * Math.signum(shoelace(outline)) > -1e-6);
      total += Math.abs(shoelace(triangle));
    }
    return total;
  }

  private static double shoelace(double[] outline) {
    double sum = 0;
    for (int i = 0; i < outline.length; i += 2) {
      int j = (i + 2) % outline.length;
      sum += outline[i] * outline[j + 1] - outline[j] * outline[i + 1];
    }
    return sum / 2;
  }

  /** Reversing the stretch between two crossing edges shortens the outline, so this ends. */
  private static void untangle(List<double[]> points) {
    int count = points.size();
    boolean crossed = true;
    while (crossed) {
      crossed = false;
      for (int i = 0; i < count; i++) {
        for (int j = i + 2; j < (i == 0 ? count - 1 : count); j++) {
          double[] a = points.get(i);
          double[] b = points.get(i + 1);
          double[] c = points.get(j);
          double[] d = points.get((j + 1) % count);
          if (Line2D.linesIntersect(a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1])) {
            Collections.reverse(points.subList(i + 1, j + 1));
            crossed = true;
          }
        }
      }
    }
  }
}
