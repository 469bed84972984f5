package org.wizeye.kernel.particles;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.wizeye.scene.Mesh;

/** Boxes over a mesh's triangles, for finding those near a place. The tracer knows only rays. */
final class TriangleTree {
  private static final int LEAF = 4;
  private static final int BITS = 10;

  /** Along a Morton curve. Each node halves its range, and has the children 2n and 2n + 1. */
  private final int[] order;

  /** By node: the least corner, then the greatest. */
  private final float[] boxes;

  TriangleTree(Mesh mesh) {
    order = IntStream.range(0, mesh.triangles()).toArray();
    boxes = new float[6 * 4 * Integer.highestOneBit(order.length / LEAF + 1)];
    enclose(mesh, 1, 0, order.length);
    long[] keys =
        IntStream.range(0, order.length)
            .mapToLong(triangle -> code(mesh, triangle) << 32 | triangle)
            .sorted()
            .toArray();
    Arrays.setAll(order, entry -> (int) keys[entry]);
    enclose(mesh, 1, 0, order.length);
  }

  private static float coordinate(Mesh mesh, int triangle, int corner, int axis) {
    return mesh.positions()[3 * mesh.indices()[3 * triangle + corner] + axis];
  }

  private long code(Mesh mesh, int triangle) {
    double side =
        Math.max(boxes[9] - boxes[6], Math.max(boxes[10] - boxes[7], boxes[11] - boxes[8]));
    long code = 0;
    for (int axis = 0; axis < 3; axis++) {
      double middle =
          ((double) coordinate(mesh, triangle, 0, axis)
                  + coordinate(mesh, triangle, 1, axis)
                  + coordinate(mesh, triangle, 2, axis))
              / 3;
      int cell = (int) ((middle - boxes[6 + axis]) / side * ((1 << BITS) - 1));
      code |= Integer.expand(cell, 0x09249249 << axis);
    }
    return code;
  }

  private void enclose(Mesh mesh, int node, int from, int to) {
    Arrays.fill(boxes, 6 * node, 6 * node + 3, Float.POSITIVE_INFINITY);
    Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Float.NEGATIVE_INFINITY);
    if (to - from > LEAF) {
      enclose(mesh, 2 * node, from, (from + to) >>> 1);
      enclose(mesh, 2 * node + 1, (from + to) >>> 1, to);
      for (int at = 0; at < 12; at++) {
        include(node, at % 3, boxes[12 * node + at]);
      }
      return;
    }
    for (int entry = from; entry < to; entry++) {
      for (int at = 0; at < 9; at++) {
        include(node, at % 3, coordinate(mesh, order[entry], at / 3, at % 3));
      }
    }
  }

  private void include(int node, int axis, float value) {
    boxes[6 * node + axis] = Math.min(boxes[6 * node + axis], value);
    boxes[6 * node + 3 + axis] = Math.max(boxes[6 * node + 3 + axis], value);
  }

  /** Visits at least those triangles that reach into a box. */
  void visit(Vector3dc least, Vector3dc greatest, IntConsumer visitor) {
    visit(1, 0, order.length, least, greatest, visitor);
  }

  private void visit(
      int node, int from, int to, Vector3dc least, Vector3dc greatest, IntConsumer visitor) {
    for (int axis = 0; axis < 3; axis++) {
      if (boxes[6 * node + axis] > greatest.get(axis)
          || boxes[6 * node + 3 + axis] < least.get(axis)) {
        return;
      }
    }
    if (to - from > LEAF) {
      visit(2 * node, from, (from + to) >>> 1, least, greatest, visitor);
      visit(2 * node + 1, (from + to) >>> 1, to, least, greatest, visitor);
    } else {
      for (int entry = from; entry < to; entry++) {
        visitor.accept(order[entry]);
      }
    }
  }
}
