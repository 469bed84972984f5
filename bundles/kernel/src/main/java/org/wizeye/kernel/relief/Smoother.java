package org.wizeye.kernel.relief;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.scene.Mesh;

/** Gives the meshes of one object the normals that their smoothing angles ask for. */
final class Smoother {
  private Smoother() {}

  /** Takes an angle in degrees for each mesh. Triangles keep their numbers. */
  static List<Mesh> smooth(List<Mesh> meshes, List<OptionalDouble> angles, Crew crew) {
    List<Mesh> result = new ArrayList<>(meshes);
    for (int part = 0; part < meshes.size(); part++) {
      if (angles.get(part).orElse(1) == 0) {
        result.set(part, flat(meshes.get(part)));
      }
    }
    int[] smooth =
        IntStream.range(0, meshes.size()).filter(part -> angles.get(part).orElse(0) > 0).toArray();
    if (smooth.length == 0) {
      return result;
    }
    double[] cosines =
        IntStream.of(smooth)
            .mapToDouble(part -> Wish.leastCosine(angles.get(part).orElseThrow()))
            .toArray();
    Net net = Net.of(IntStream.of(smooth).mapToObj(meshes::get).toList());
    Fans fans = new Fans(net, crew, () -> underAngle(net, cosines));
    float[] normals = fans.normals(() -> byAngle(net));
    int[] scratch = new int[net.sites.count()];
    for (int part = 0; part < smooth.length; part++) {
      PartVertices vertices = new PartVertices(net, part, fans::of, scratch, crew);
      float[] positions = vertices.carry(meshes.get(smooth[part]).positions(), 3);
      result.set(smooth[part], vertices.mesh(positions, vertices.gather(normals, fans::of), null));
    }
    return result;
  }

  private static Mesh flat(Mesh mesh) {
    return mesh.normals() == null
        ? mesh
        : new Mesh(
            mesh.positions(),
            mesh.indices(),
            null,
            mesh.tangents(),
            mesh.colours(),
            mesh.textureCoordinates());
  }

  /** Between two surfaces the smaller angle counts. */
  private static Fans.Smoothness underAngle(Net net, double[] cosines) {
    Triple first = new Triple();
    Triple second = new Triple();
    Triple scratch = new Triple();
    return (corner, other) -> {
      net.areaNormal(net.knots, corner, first, scratch).normalize();
      net.areaNormal(net.knots, other, second, scratch).normalize();
      return !first.isZero()
          && !second.isZero()
          && first.dot(second)
              > Math.max(cosines[net.part(corner / 3)], cosines[net.part(other / 3)]);
    };
  }

  /** A face counts by its angle at the corner, so that it matters not how it was triangulated. */
  private static Fans.Share byAngle(Net net) {
    Triple out = new Triple();
    Triple back = new Triple();
    return (corner, sum) -> {
      Floats.between(net.knots, net.knot(corner), net.knot(Net.next(corner)), out);
      Floats.between(net.knots, net.knot(corner), net.knot(Net.previous(corner)), back);
      double along = out.dot(back);
      double angle = Math.atan2(out.setCross(out, back).length(), along);
      sum.addScaled(out.normalize(), angle);
    };
  }
}
