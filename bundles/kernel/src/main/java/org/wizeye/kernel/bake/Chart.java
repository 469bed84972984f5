package org.wizeye.kernel.bake;

import java.util.Arrays;
import java.util.BitSet;
import org.wizeye.api.Triple;

/**
 * Surfaces as they lie in a texture: flat pieces, each a triangle of a mesh or a part of one. Its
 * places are in texels from the top left corner. Once it is filled, all threads may read it.
 */
final class Chart {
  /** For each of three corners: x, y, and its u and v on the mesh's triangle. */
  static final int CORNER = 4;

  static final int PIECE = 3 * CORNER;

  /** Rounding may take coordinates this far over the texture's edge, as a part of its side. */
  static final double SLACK = 1e-5;

  final int width;
  final int height;

  /** The whole numbers that were taken from s and t to bring them into the texture. */
  int shiftS;

  int shiftT;

  /** Of all pieces, inside the texture or not; a piece that lies across a seam counts once. */
  double area;

  private float[] corners = new float[16 * PIECE];
  private int[] meshes = new int[16];
  private int[] triangles = new int[16];
  private final BitSet mirrored = new BitSet();
  private int size;

  Chart(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /**
   * Adds a piece, moved to the right by so many texels.
   *
   * @param back whether the texture shows it from behind
   */
  void add(int mesh, int triangle, double[] piece, double move, boolean back) {
    if (size == meshes.length) {
      corners = Arrays.copyOf(corners, Math.multiplyExact(size, 2 * PIECE));
      meshes = Arrays.copyOf(meshes, 2 * size);
      triangles = Arrays.copyOf(triangles, 2 * size);
    }
    for (int index = 0; index < PIECE; index++) {
      corners[size * PIECE + index] = (float) (piece[index] + (index % CORNER == 0 ? move : 0));
    }
    meshes[size] = mesh;
    triangles[size] = triangle;
    mirrored.set(size++, back);
  }

  /** If all lies in one other repeat of the texture, moves it into the first. */
  void bringHome() {
    shiftS = bringHome(0, width);
    shiftT = bringHome(1, height);
  }

  private int bringHome(int axis, int side) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int piece = 0; piece < size; piece++) {
      least = Math.min(least, least(piece, axis) / side);
      greatest = Math.max(greatest, greatest(piece, axis) / side);
    }
    int repeat = (int) Math.floor(least + SLACK);
    if (size == 0 || greatest - SLACK > repeat + 1.0) {
      return 0;
    }
    for (int index = axis; index < size * PIECE; index += CORNER) {
      corners[index] -= (float) repeat * side;
    }
    return repeat;
  }

  int size() {
    return size;
  }

  int mesh(int piece) {
    return meshes[piece];
  }

  int triangle(int piece) {
    return triangles[piece];
  }

  boolean mirrored(int piece) {
    return mirrored.get(piece);
  }

  /** One of a corner's four numbers. */
  double get(int piece, int corner, int component) {
    return corners[piece * PIECE + corner * CORNER + component];
  }

  double least(int piece, int axis) {
    return Math.min(get(piece, 0, axis), Math.min(get(piece, 1, axis), get(piece, 2, axis)));
  }

  double greatest(int piece, int axis) {
    return Math.max(get(piece, 0, axis), Math.max(get(piece, 1, axis), get(piece, 2, axis)));
  }

  private double edge(int piece, int corner, int component) {
    return get(piece, corner, component) - get(piece, 0, component);
  }

  /** Twice the signed area in x and y (from component 0), or in u and v (from 2). */
  private double determinant(int piece, int first) {
    return edge(piece, 1, first) * edge(piece, 2, first + 1)
        - edge(piece, 2, first) * edge(piece, 1, first + 1);
  }

  /** The part of its mesh's triangle that one texel of the piece stands for. */
  double share(int piece) {
    return 2 * Math.abs(determinant(piece, 2) / determinant(piece, 0));
  }

  /** Sets the weights of a piece's corners at a place, and returns whether it lies on the piece. */
  boolean weigh(int piece, double x, double y, Triple weights) {
    double right = x - get(piece, 0, 0);
    double down = y - get(piece, 0, 1);
    double whole = determinant(piece, 0);
    double second = (right * edge(piece, 2, 1) - down * edge(piece, 2, 0)) / whole;
    double third = (down * edge(piece, 1, 0) - right * edge(piece, 1, 1)) / whole;
    weights.set(1 - second - third, second, third);
    return weights.x >= 0 && second >= 0 && third >= 0;
  }

  /** Sets the weights of the place on a piece that is nearest to the one given. */
  void weighNearest(int piece, double x, double y, Triple weights) {
    if (weigh(piece, x, y, weights)) {
      return;
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (int from = 0; from < 3; from++) {
      int to = (from + 1) % 3;
      double alongX = get(piece, to, 0) - get(piece, from, 0);
      double alongY = get(piece, to, 1) - get(piece, from, 1);
      double right = x - get(piece, from, 0);
      double down = y - get(piece, from, 1);
      double squared = alongX * alongX + alongY * alongY;
      double part = squared > 0 ? Math.clamp((right * alongX + down * alongY) / squared, 0, 1) : 0;
      double distance = Math.hypot(right - part * alongX, down - part * alongY);
      if (distance < nearest) {
        nearest = distance;
        switch (from) {
          case 0 -> weights.set(1 - part, part, 0);
          case 1 -> weights.set(0, 1 - part, part);
          default -> weights.set(part, 0, 1 - part);
        }
      }
    }
  }

  /** One of the four numbers, between the corners. */
  double blend(int piece, int component, Triple weights) {
    return weights.x * get(piece, 0, component)
        + weights.y * get(piece, 1, component)
        + weights.z * get(piece, 2, component);
  }
}
