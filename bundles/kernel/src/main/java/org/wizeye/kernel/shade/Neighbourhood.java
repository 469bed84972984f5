package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.scene.MeshOrigin;

/**
 * Three places evenly about a level's point, in its triangle's plane and about a ray's width apart.
 * The level below visits them, so that operators there see each as an ordinary point. They may lie
 * beyond the triangle, whose attributes then run straight on: so a seam leaves no line.
 */
final class Neighbourhood {
  private static final double[] ALONG = {1, -0.5, -0.5};
  private static final double[] ACROSS = {0, Math.sqrt(0.75), -Math.sqrt(0.75)};

  /** At a slant the ray covers more, but the places spread no further than at this cosine. */
  private static final double LEAST_COSINE = 1.0 / 16;

  /** Both on the front: the plane's normal, and the interpolated one at the point. */
  final Triple faceNormal = new Triple();

  final Triple normal = new Triple();

  private final TraceLevel centre;
  private final TraceLevel below;
  private final Triple edge1 = new Triple();
  private final Triple edge2 = new Triple();
  private final Triple along = new Triple();
  private final Triple across = new Triple();
  private final Triple middle = new Triple();
  private final Triple scratch = new Triple();

  /** How far an operator has moved s and t. */
  private final Triple slide = new Triple();

  /** The normals of the undisplaced surface, while the places lie on that. */
  private float @Nullable [] restNormals;

  private double width;
  private double radius;
  private double uAlong;
  private double uAcross;
  private double vAcross;

  Neighbourhood(TraceLevel centre) {
    this.centre = centre;
    this.below = centre.next();
  }

  /**
   * Lays the places out, and returns false if the triangle has no plane.
   *
   * @param undisplaced whether they lie where the surface was before its vertices moved
   */
  boolean surround(boolean undisplaced) {
    TrianglePoint place = centre.point.place;
    PlacedMesh placed = place.mesh();
    MeshOrigin origin = undisplaced ? placed.mesh().origin() : null;
    restNormals = origin == null ? null : origin.normals();
    float[] positions = origin == null ? placed.mesh().positions() : origin.positions();
    interpolate(positions, 0, 0, scratch);
    placed.vectorToWorld(interpolate(positions, 1, 0, edge1).addScaled(scratch, -1));
    placed.vectorToWorld(interpolate(positions, 0, 1, edge2).addScaled(scratch, -1));
    if (faceNormal.setCross(edge1, edge2).normalize().isZero()) {
      return false;
    }
    across.setCross(faceNormal, along.set(edge1).normalize());
    faceNormal.scale(placed.handedness());
    middle.set(centre.position());
    if (origin != null) {
      interpolate(positions, place.u(), place.v(), scratch);
      interpolate(placed.mesh().positions(), place.u(), place.v(), slide);
      middle.add(placed.vectorToWorld(scratch.addScaled(slide, -1)));
    }
    normal.set(centre.normal());
    restNormal(place.u(), place.v(), normal);
    slide.set(centre.coordinates()).addScaled(centre.textureCoordinates(0), -1);

    double cosine = Math.max(LEAST_COSINE, Math.abs(centre.view().dot(faceNormal)));
    width = centre.point.width() / Math.sqrt(cosine);
    radius = Math.max(width / 2, place.clearance());
    uAlong = 1 / edge1.length();
    vAcross = 1 / edge2.dot(across);
    uAcross = -edge2.dot(along) * uAlong * vAcross;
    return true;
  }

  private Triple interpolate(float[] values, double u, double v, Triple result) {
    TrianglePoint place = centre.point.place;
    result.set(0);
    for (int corner = 0; corner < 3; corner++) {
      int at = 3 * place.mesh().vertex(place.triangle(), corner);
      double weight = corner == 0 ? 1 - u - v : corner == 1 ? u : v;
      result.x += weight * values[at];
      result.y += weight * values[at + 1];
      result.z += weight * values[at + 2];
    }
    return result;
  }

  private void restNormal(double u, double v, Triple result) {
    if (restNormals != null) {
      double agreement =
          centre.point.mesh().normalToWorld(interpolate(restNormals, u, v, result)).dot(faceNormal);
      result.setScaled(agreement == 0 ? faceNormal : result, agreement < 0 ? -1 : 1);
    }
  }

  /** Takes the level below to place 0, 1 or 2. Call {@link #leave} after the last. */
  TraceLevel visit(int index) {
    TrianglePoint place = centre.point.place;
    double x = radius * ALONG[index];
    double y = radius * ACROSS[index];
    double u = place.u() + x * uAlong + y * uAcross;
    double v = place.v() + y * vAcross;
    leave();
    SurfaceDisplacer.face(below, place.meshIndex(), place.triangle(), u, v, width);
    below.switches.set(centre.switches);
    below.layers.shiftAs(centre.layers);
    below.movePoint(scratch.set(middle).addScaled(along, x).addScaled(across, y));
    if (!slide.isZero()) {
      below.coordinates().add(slide);
    }
    if (restNormals != null) {
      restNormal(u, v, below.point.normal);
      below.point.facingNormal.set(below.point.normal);
      below.point.place.normal.set(faceNormal);
    }
    return below;
  }

  /** The level below remembers its triangle's normal, so it must have the true one back. */
  void leave() {
    TrianglePoint place = centre.point.place;
    TrianglePoint visited = below.point.place;
    if (restNormals != null
        && visited.meshIndex() == place.meshIndex()
        && visited.triangle() == place.triangle()) {
      visited.normal.set(place.normal);
    }
  }

  /** The gradient, in scene units, of the plane through a value at each place. */
  Triple slope(double first, double second, double third, Triple result) {
    return result
        .setScaled(along, (2 * first - second - third) / (3 * radius))
        .addScaled(across, (second - third) / (2 * ACROSS[1] * radius));
  }
}
