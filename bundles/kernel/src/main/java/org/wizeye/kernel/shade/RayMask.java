package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.SurfacePoint;
import org.wizeye.scene.Visibility;
import org.wizeye.trace.HitFilter;
import org.wizeye.trace.Occlusion;
import org.wizeye.trace.RayQuery;

/**
 * Hides objects from one level's rays, as their {@link Visibility} asks. A stage in which every ray
 * meets every object has none.
 *
 * <p>A path finds a light in two ways, by a shadow ray and by a bounced ray, and weighs them as if
 * both met the same things. Where they do not, the shadow ray alone counts, in full.
 */
final class RayMask implements HitFilter {
  /** In place of an object's number. */
  private static final int NOBODY = 0;

  private final PlacedMeshes meshes;
  private final TraceStack stack;
  private final Ray ray;
  private final @Nullable HitFilter culling;
  private final boolean[] opaque;

  /** The point that sent this level's ray as a shadow ray, while {@link #shadow} holds. */
  private final Sender shaded = new Sender();

  private boolean shadow;

  /** The point that the ray bounced off, if that looked for light too. */
  private final Sender bounced = new Sender();

  /**
   * The object that the ray has gone into or through, though that point's shadow rays pass it by.
   */
  private int entered = NOBODY;

  /** Whom {@link #disputed} speaks of. */
  private final Sender asking = new Sender();

  private final HitFilter blockers = this::blocks;
  private final HitFilter disputed = this::isDisputed;

  /**
   * Where a shadow ray starts. Numbers and flags only, since storing a reference costs a barrier.
   */
  private static final class Sender {
    int object = NOBODY;
    boolean receives = true;
    boolean selfShadows = true;

    void set(SurfacePoint point) {
      if (point.onSurface()) {
        object = point.mesh().objectNumber();
        receives = point.mesh().visibility().receives();
        selfShadows = point.mesh().visibility().selfShadows();
      } else {
        object = NOBODY;
        receives = true;
        selfShadows = true;
      }
    }

    void set(Sender other) {
      object = other.object;
      receives = other.receives;
      selfShadows = other.selfShadows;
    }

    boolean shadowedBy(PlacedMesh mesh) {
      return receives
          && mesh.visibility().casts()
          && (selfShadows || mesh.objectNumber() != object);
    }
  }

  RayMask(TraceStack stack, Ray ray, @Nullable HitFilter culling) {
    this.stack = stack;
    this.ray = ray;
    this.culling = culling;
    meshes = stack.stage.meshes();
    opaque = new boolean[stack.stage.materials().size()];
    for (int surface = 0; surface < opaque.length; surface++) {
      opaque[surface] = !stack.stage.materials().get(surface).prepared().transparent();
    }
  }

  static boolean isNeeded(PlacedMeshes meshes) {
    for (PlacedMesh mesh : meshes) {
      if (!mesh.visibility().equals(Visibility.FULL)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean accepts(int placement, int triangle) {
    PlacedMesh mesh = meshes.get(placement);
    if (shadow) {
      return shaded.shadowedBy(mesh);
    }
    return ray.primary
        ? mesh.visibility().camera() && (culling == null || culling.accepts(placement, triangle))
        : mesh.visibility().rays();
  }

  private boolean blocks(int placement, int triangle) {
    return opaque[meshes.get(placement).surface()] && accepts(placement, triangle);
  }

  private boolean isDisputed(int placement, int unusedTriangle) {
    PlacedMesh mesh = meshes.get(placement);
    return asking.shadowedBy(mesh) != mesh.visibility().rays();
  }

  /**
   * Makes the ray a shadow ray from the level above. One that a surface carries on keeps its
   * sender.
   */
  void startShadow(RayMask above, SurfacePoint point) {
    shadow = true;
    if (above.shadow) {
      shaded.set(above.shaded);
    } else {
      shaded.set(point);
    }
  }

  void endShadow() {
    shadow = false;
  }

  /** Like {@link RayQuery#occlusion}, for the shadow ray at which the query is aimed. */
  Occlusion occlusion(float limit) {
    RayQuery query = stack.query;
    if (!shaded.receives
        || query.occlusion(limit) == Occlusion.CLEAR
        || !query.nearest(0, limit, this)) {
      return Occlusion.CLEAR;
    }
    return blocks(query.placement(), query.triangle()) || query.nearest(0, limit, blockers)
        ? Occlusion.BLOCKED
        : Occlusion.FILTERED;
  }

  void startPath() {
    bounced.object = NOBODY;
    entered = NOBODY;
  }

  /** The path leaves a point. */
  void bounce(SurfacePoint point, BsdfSample sample) {
    if (relays(point, (sample.component & Bsdf.TRANSMISSION) != 0)) {
      entered = point.mesh().objectNumber();
    } else {
      startPath();
      if ((sample.component & Bsdf.SPECULAR) == 0) {
        bounced.set(point);
      }
    }
  }

  /**
   * Whether light that the path gets at this point is what the point before has got already, by a
   * shadow ray that passed this object by. Glass that casts no shadow would else add a caustic to
   * the full light.
   */
  boolean relays(SurfacePoint point, boolean through) {
    return bounced.object != NOBODY
        && point.onSurface()
        && !bounced.shadowedBy(point.mesh())
        && (through || entered == point.mesh().objectNumber());
  }

  /** Whether a light at this distance along the bounced ray is left to the shadow ray. */
  boolean leavesToShadowRay(double distance) {
    if (bounced.object == NOBODY) {
      return false;
    }
    asking.set(bounced);
    return entered != NOBODY || crossesDisputed(ray, (float) (distance * RayLimit.SHORT_OF_TARGET));
  }

  /** Whether a bounced ray would meet other things than a shadow ray from the point does. */
  boolean disagrees(SurfacePoint point, Ray shadowRay, float limit) {
    asking.set(point);
    return crossesDisputed(shadowRay, limit);
  }

  private boolean crossesDisputed(Ray along, float limit) {
    stack.rays++;
    along.aim(stack.query);
    return stack.query.nearest(0, limit, disputed);
  }
}
