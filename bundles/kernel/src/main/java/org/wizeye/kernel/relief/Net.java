package org.wizeye.kernel.relief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.scene.Mesh;

/**
 * A patchwork's triangles, sewn together wherever their corners meet. Corners are numbered three to
 * a triangle, and an edge has the number of the corner that it starts at. Nothing changes a net.
 */
final class Net {
  final Patchwork patchwork;

  /** x, y, z of each knot, in object space. */
  final float[] knots;

  final Sites sites;

  /** The site at each corner. */
  final int[] corners;

  /** The face that each triangle is a piece of, in rising order. */
  final int[] faces;

  Net(Patchwork patchwork, float[] knots, Sites sites, int[] corners, int[] faces) {
    this.patchwork = patchwork;
    this.knots = knots;
    this.sites = sites;
    this.corners = corners;
    this.faces = faces;
  }

  /** One triangle for each face, and one site for each vertex that is used. */
  static Net of(List<Mesh> meshes) {
    Patchwork patchwork = new Patchwork(meshes);
    int[] corners = new int[3 * patchwork.faces()];
    int[] firstCorners = new int[corners.length];
    int count = 0;
    int corner = 0;
    for (Mesh mesh : meshes) {
      int[] siteOfVertex = new int[mesh.positions().length / 3];
      Arrays.fill(siteOfVertex, -1);
      for (int vertex : mesh.indices()) {
        if (siteOfVertex[vertex] < 0) {
          firstCorners[count] = corner;
          siteOfVertex[vertex] = count++;
        }
        corners[corner++] = siteOfVertex[vertex];
      }
    }
    Sites sites = new Sites(patchwork, new int[count], new int[count], new float[2 * count]);
    float[] points = new float[3 * count];
    for (int site = 0; site < count; site++) {
      sites.faces[site] = firstCorners[site] / 3;
      sites.weights[2 * site] = firstCorners[site] % 3 == 1 ? 1 : 0;
      sites.weights[2 * site + 1] = firstCorners[site] % 3 == 2 ? 1 : 0;
      sites.interpolate(site, meshes.get(sites.part(site)).positions(), 3, points, site);
    }
    Weld weld = new Weld(points);
    System.arraycopy(weld.knotOfPoint, 0, sites.knots, 0, count);
    return new Net(
        patchwork, weld.knots, sites, corners, IntStream.range(0, patchwork.faces()).toArray());
  }

  /**
   * Without the triangles that have two corners at one knot, as those at a ball's poles often do.
   * Their sites go over to faces that have a normal.
   */
  Net withoutCollapsed() {
    int[] kept =
        IntStream.range(0, triangles())
            .filter(triangle ->
                knot(3 * triangle) != knot(3 * triangle + 1)
                    && knot(3 * triangle + 1) != knot(3 * triangle + 2)
                    && knot(3 * triangle + 2) != knot(3 * triangle))
            .toArray();
    if (kept.length == triangles()) {
      return this;
    }
    int[] renumbered = new int[sites.count()];
    Arrays.fill(renumbered, -1);
    int[] keptCorners = new int[3 * kept.length];
    Sites used = sites.grown(sites.count());
    int count = 0;
    for (int corner = 0; corner < keptCorners.length; corner++) {
      int site = corners[3 * kept[corner / 3] + corner % 3];
      if (renumbered[site] < 0) {
        used.knots[count] = sites.knots[site];
        used.faces[count] = faces[kept[corner / 3]];
        used.weights[2 * count] = corner % 3 == 1 ? 1 : 0;
        used.weights[2 * count + 1] = corner % 3 == 2 ? 1 : 0;
        renumbered[site] = count++;
      }
      keptCorners[corner] = renumbered[site];
    }
    int[] keptFaces = IntStream.of(kept).map(triangle -> faces[triangle]).toArray();
    return new Net(patchwork, knots, used.grown(count), keptCorners, keptFaces);
  }

  static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  static int previous(int corner) {
    return corner % 3 == 0 ? corner + 2 : corner - 1;
  }

  int triangles() {
    return faces.length;
  }

  int knotCount() {
    return knots.length / 3;
  }

  int knot(int corner) {
    return sites.knots[corners[corner]];
  }

  int part(int triangle) {
    return patchwork.part(faces[triangle]);
  }

  /** Sets the normal of a corner's triangle, twice its area long, with the knots at some places. */
  Triple areaNormal(float[] places, int corner, Triple result, Triple scratch) {
    int first = corner - corner % 3;
    Floats.between(places, knot(first), knot(first + 1), result);
    return result.setCross(result, Floats.between(places, knot(first), knot(first + 2), scratch));
  }
}
