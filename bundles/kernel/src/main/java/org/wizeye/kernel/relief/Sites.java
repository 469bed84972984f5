package org.wizeye.kernel.relief;

import java.util.Arrays;

/**
 * The vertices of a net. Each is a place on a face, which gives its attributes, and lies at a knot,
 * which gives its position. At a seam, a hard edge or a border, several sites share one knot.
 */
final class Sites {
  final int[] knots;
  final int[] faces;

  /** The weights of the face's second and third corners. */
  final float[] weights;

  private final Patchwork patchwork;

  Sites(Patchwork patchwork, int[] knots, int[] faces, float[] weights) {
    this.patchwork = patchwork;
    this.knots = knots;
    this.faces = faces;
    this.weights = weights;
  }

  int count() {
    return knots.length;
  }

  int part(int site) {
    return patchwork.part(faces[site]);
  }

  /** A copy with room for this many in all. */
  Sites grown(int count) {
    return new Sites(
        patchwork,
        Arrays.copyOf(knots, count),
        Arrays.copyOf(faces, count),
        Arrays.copyOf(weights, 2 * count));
  }

  private double weight(int site, int corner) {
    return corner == 0
        ? 1.0 - weights[2 * site] - weights[2 * site + 1]
        : weights[2 * site + corner - 1];
  }

  /** The site's weight of a corner of any face that it lies on. */
  double weightOn(int site, int face, int corner) {
    if (faces[site] == face) {
      return weight(site, corner);
    }
    int vertex = patchwork.vertex(face, corner);
    for (int own = 0; own < 3; own++) {
      if (patchwork.vertex(faces[site], own) == vertex) {
        return weight(site, own);
      }
    }
    return 0;
  }

  /** Interpolates an attribute of the site's mesh, which has so many components, into an entry. */
  void interpolate(int site, float[] values, int components, float[] into, int entry) {
    int first = components * patchwork.vertex(faces[site], 0);
    int second = components * patchwork.vertex(faces[site], 1);
    int third = components * patchwork.vertex(faces[site], 2);
    for (int component = 0; component < components; component++) {
      into[components * entry + component] =
          (float)
              (weight(site, 0) * values[first + component]
                  + weight(site, 1) * values[second + component]
                  + weight(site, 2) * values[third + component]);
    }
  }
}
