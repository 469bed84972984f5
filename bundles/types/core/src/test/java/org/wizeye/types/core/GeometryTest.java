package org.wizeye.types.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wizeye.types.core.Fixtures.CALL;
import static org.wizeye.types.core.Fixtures.assertGives;
import static org.wizeye.types.core.Fixtures.xyz;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;

class GeometryTest {
  private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

  @Test
  void directions() {
    assertEquals(13, Geometry.distance(CALL, xyz(4, 5, 13), xyz(1, 1, 1)));
    assertGives(0, 0, 0, r -> Geometry.normalize(CALL, xyz(0, 0, 0), r));
    assertGives(0, 0, -1, r -> Geometry.faceforward(CALL, xyz(0, 0, 1), xyz(1, 0, 1), r));
    assertGives(
        0, 0, 1, r -> Geometry.faceforward(CALL, xyz(0, 0, 1), xyz(1, 0, 1), xyz(-1, 0, 0), r));
    assertGives(0.6, 0, 0.8, r -> Geometry.reflect(CALL, xyz(0.6, 0, -0.8), xyz(0, 0, 1), r));
    assertGives(
        1,
        2,
        5,
        r -> Geometry.rotate(CALL, xyz(2, 1, 5), Math.PI / 2, xyz(1, 1, 0), xyz(1, 1, 3), r));
  }

  @Test
  void distanceToASegmentStopsAtItsEnds() {
    assertEquals(3, Geometry.ptlined(CALL, xyz(1, 0, 0), xyz(5, 0, 0), xyz(2, 3, 0)));
    assertEquals(5, Geometry.ptlined(CALL, xyz(1, 0, 0), xyz(5, 0, 0), xyz(9, 3, 0)));
    assertEquals(2, Geometry.ptlined(CALL, xyz(1, 0, 0), xyz(1, 0, 0), xyz(1, 2, 0)));
  }

  @Test
  void refractionFollowsSnellAndFresnel() {
    assertGives(
        0.6, 0, -0.8, r -> Geometry.refract(CALL, xyz(0.8, 0, -0.6), xyz(0, 0, 1), 0.75, r));
    assertGives(0, 0, 0, r -> Geometry.refract(CALL, xyz(0.8, 0, -0.6), xyz(0, 0, 1), 1.5, r));
    double[] reflected = {0};
    double[] passed = {0};
    Geometry.fresnel(CALL, xyz(0, 0, -2), xyz(0, 0, 1), 1 / 1.5, reflected, passed);
    assertEquals(0.04, reflected[0], 1e-15);
    assertEquals(0.96, passed[0], 1e-15);
    // At Brewster's angle only one polarisation is reflected.
    assertGives(
        0.6,
        0,
        -0.8,
        r ->
            Geometry.fresnel(
                CALL, xyz(4, 0, -3), xyz(0, 0, 1), 0.75, reflected, passed, new Triple(), r));
    assertEquals(0.28 * 0.28 / 2, reflected[0], 1e-15);
    Geometry.fresnel(CALL, xyz(4, 0, -3), xyz(0, 0, 1), 1.5, reflected, passed);
    assertEquals(1, reflected[0]);
  }

  @Test
  void theLastTransformationAddedActsFirst() {
    double[] moved = new double[16];
    double[] turned = new double[16];
    double[] m = new double[16];
    Matrices.translate(CALL, IDENTITY, xyz(10, 20, 30), moved);
    Matrices.rotate(CALL, moved, Math.PI / 2, xyz(0, 0, 2), turned);
    Matrices.scale(CALL, turned, xyz(2, 3, 4), m);
    assertArrayEquals(new double[] {0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 10, 20, 30, 1}, m, 1e-15);
    assertEquals(24, Matrices.determinant(CALL, m), 1e-13);
    assertGives(7, 22, 34, r -> Matrices.transform(CALL, m, xyz(1, 1, 1), r));
    assertGives(-3, 2, 4, r -> Matrices.vtransform(CALL, m, xyz(1, 1, 1), r));
    assertGives(-1.0 / 3, 0.5, 0.25, r -> Matrices.ntransform(CALL, m, xyz(1, 1, 1), r));
    Matrices.translate(CALL, m, xyz(1, 1, 1), moved);
    assertGives(7, 22, 34, r -> Matrices.transform(CALL, moved, xyz(0, 0, 0), r));
  }

  @Test
  void anInverseUndoesAProjectiveMatrix() {
    double[] m = new Random(3).doubles(16, -1, 1).toArray();
    double[] other = new double[16];
    Triple there = new Triple();
    Matrices.transform(CALL, m, xyz(1, 2, 3), there);
    Matrices.inverse(CALL, m, other);
    assertGives(1, 2, 3, r -> Matrices.transform(CALL, other, there, r));
    Matrices.transpose(CALL, m, other);
    assertEquals(m[7], other[13]);
    Matrices.inverse(CALL, new double[16], other);
    assertArrayEquals(new double[16], other);
  }
}
