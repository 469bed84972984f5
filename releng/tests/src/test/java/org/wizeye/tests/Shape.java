package org.wizeye.tests;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;

/** A mesh for a test scene: its attributes by glTF name, and its triangles. */
final class Shape {
  final Map<String, double[]> attributes = new LinkedHashMap<>();
  final int[] indices;

  Shape(double[] positions, int... indices) {
    attributes.put("POSITION", positions);
    this.indices = indices;
  }

  /** A parallelogram that faces along u cross v, with an upright image on it. */
  static Shape quad(Triple corner, Triple u, Triple v) {
    double[] positions = new double[12];
    for (int vertex = 0; vertex < 4; vertex++) {
      Triple point = new Triple().set(corner).addScaled(u, vertex & 1).addScaled(v, vertex >> 1);
      System.arraycopy(new double[] {point.x, point.y, point.z}, 0, positions, 3 * vertex, 3);
    }
    return new Shape(positions, 0, 1, 3, 0, 3, 2).with("TEXCOORD_0", 0, 1, 1, 1, 0, 0, 1, 0);
  }

  /** A square about the Z axis that faces +Z, or -Z if its half side is negative. */
  static Shape wall(double half, double z) {
    double size = Math.abs(half);
    return quad(
        new Triple(-half, -size, z), new Triple(2 * half, 0, 0), new Triple(0, 2 * size, 0));
  }

  /** The six faces of a box about the origin, facing outwards. */
  static List<Shape> box(double halfWidth, double halfHeight, double halfDepth) {
    Triple[] axes = {
      new Triple(halfWidth, 0, 0), new Triple(0, halfHeight, 0), new Triple(0, 0, halfDepth)
    };
    List<Shape> faces = new ArrayList<>();
    for (int face = 0; face < 6; face++) {
      double side = face < 3 ? 1 : -1;
      Triple u = new Triple().setScaled(axes[(face + 1) % 3], 2 * side);
      Triple v = new Triple().setScaled(axes[(face + 2) % 3], 2);
      faces.add(
          quad(
              new Triple().setScaled(axes[face % 3], side).addScaled(u, -0.5).addScaled(v, -0.5),
              u,
              v));
    }
    return faces;
  }

  /** A unit ball with smooth normals and its poles on Y. */
  static Shape ball(int rings) {
    int sides = 2 * rings;
    double[] positions = new double[3 * (rings + 1) * sides];
    IntStream.Builder indices = IntStream.builder();
    for (int ring = 0; ring <= rings; ring++) {
      for (int side = 0; side < sides; side++) {
        int here = ring * sides + side;
        int beside = ring * sides + (side + 1) % sides;
        double radius = ring == rings ? 0 : Math.sin(Math.PI * ring / rings);
        positions[3 * here] = radius * Math.sin(Math.PI * side / rings);
        positions[3 * here + 1] = Math.cos(Math.PI * ring / rings);
        positions[3 * here + 2] = radius * Math.cos(Math.PI * side / rings);
        if (ring < rings) {
          indices.add(here).add(here + sides).add(beside);
          indices.add(beside).add(here + sides).add(beside + sides);
        }
      }
    }
    return new Shape(positions, indices.build().toArray()).with("NORMAL", positions);
  }

  Shape with(String attribute, double... values) {
    attributes.put(attribute, values);
    return this;
  }
}
