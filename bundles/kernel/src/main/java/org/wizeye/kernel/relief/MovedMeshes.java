package org.wizeye.kernel.relief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.MeshOrigin;

/** Makes meshes of a diced net whose sites have been displaced. */
final class MovedMeshes {
  /** Normals of the undisplaced surface that agree less than this mark a crease. */
  static final double ALIKE = 0.9999;

  private final Net net;
  private final Gauge gauge;
  private final Crew crew;

  /** The unit normal of each displaced site, before it moved. */
  private final float[] restNormals;

  private final float[] moved;

  /** Takes the offset of each site, in object space. */
  MovedMeshes(Net net, Gauge gauge, float[] offsets, Crew crew) {
    this.net = net;
    this.gauge = gauge;
    this.crew = crew;
    restNormals = new float[offsets.length];
    crew.eachWith(
        net.sites.count(),
        () -> {
          Triple normal = new Triple();
          return site -> {
            float[] own = net.patchwork.meshes().get(net.sites.part(site)).normals();
            if (own != null) {
              net.sites.interpolate(site, own, 3, restNormals, site);
              Floats.set(restNormals, site, Floats.get(restNormals, site, normal).normalize());
            }
          };
        });
    moved = Joints.move(net, gauge, offsets, restNormals, crew);
  }

  /** One for each part. */
  List<Mesh> meshes() {
    Fans fans = new Fans(net, crew, this::smoothness);
    float[] normals = fans.normals(() -> byArea(moved));
    float[] facetNormals = fans.normals(() -> byArea(net.knots));
    int[] scratch = new int[net.sites.count()];
    List<Mesh> meshes = new ArrayList<>();
    for (int part = 0; part < gauge.wishes().size(); part++) {
      Mesh source = net.patchwork.meshes().get(part);
      boolean follows = gauge.displaces(part) && !gauge.wishes().get(part).flat();
      PartVertices vertices =
          new PartVertices(net, part, follows ? fans::of : _ -> 0, scratch, crew);
      int[] faces = new int[vertices.indices.length / 3];
      Arrays.setAll(
          faces, index -> net.patchwork.triangle(net.faces[vertices.firstTriangle + index]));
      float[] before = vertices.carryIfAny(source.normals(), 3);
      float[] after = gauge.displaces(part) ? null : before;
      if (follows && before != null) {
        after = vertices.gather(normals, fans::of);
        hideFacets(after, vertices.gather(facetNormals, fans::of), before);
      }
      MeshOrigin origin =
          new MeshOrigin(source, faces, vertices.gather(net.knots, net::knot), before);
      meshes.add(vertices.mesh(vertices.gather(moved, net::knot), after, origin));
    }
    return meshes;
  }

  /**
   * Dicing keeps the facets of a coarse mesh, which its normals were hiding. So each new normal is
   * turned as the old one was turned from its facet's, and a surface that does not move looks as it
   * did.
   */
  private void hideFacets(float[] normals, float[] facets, float[] smooth) {
    crew.eachWith(
        normals.length / 3,
        () -> {
          Triple from = new Triple();
          Triple to = new Triple();
          Triple normal = new Triple();
          return vertex -> {
            double agreement =
                Floats.get(facets, vertex, from).dot(Floats.get(smooth, vertex, to).normalize());
            if (agreement != 0) {
              to.scale(Math.signum(agreement));
              Floats.set(
                  normals, vertex, Turns.turn(from, to, Floats.get(normals, vertex, normal)));
            }
          };
        });
  }

  /** An edge is smooth if it was before, and has not been bent past the smoothing angle. */
  private Fans.Smoothness smoothness() {
    double[] cosines =
        gauge.wishes().stream()
            .mapToDouble(wish -> wish.displaces() ? Wish.leastCosine(wish.angle().orElse(180)) : 2)
            .toArray();
    Triple first = new Triple();
    Triple second = new Triple();
    Triple scratch = new Triple();
    return (corner, other) -> {
      if (net.corners[corner] != net.corners[other]) {
        Floats.get(restNormals, net.corners[corner], first);
        if (first.dot(Floats.get(restNormals, net.corners[other], second)) < ALIKE) {
          return false;
        }
      }
      double least = Math.max(cosines[net.part(corner / 3)], cosines[net.part(other / 3)]);
      if (least < -1 || least >= 1) {
        return least < -1;
      }
      net.areaNormal(moved, corner, first, scratch).normalize();
      return first.dot(net.areaNormal(moved, other, second, scratch).normalize()) > least;
    };
  }

  private Fans.Share byArea(float[] places) {
    Triple normal = new Triple();
    Triple scratch = new Triple();
    return (corner, sum) -> sum.add(net.areaNormal(places, corner, normal, scratch));
  }
}
