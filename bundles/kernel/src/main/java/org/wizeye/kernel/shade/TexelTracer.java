package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Gather;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.api.shading.UvPoint;
import org.wizeye.kernel.sampling.SobolSampler;

/** Shades places on surfaces that no camera ray has found, on one thread. */
public final class TexelTracer implements UvPoint {
  public final SobolSampler sampler;

  private final TraceStack stack;
  private final TraceLevel level;
  private final Landing landing = new Landing();
  private final Triple opacity = new Triple();
  private final Triple scratch = new Triple();

  /** Takes whether operators are to be told that this is their UV rendering. */
  public TexelTracer(Stage stage, Integration integration, boolean uvRendering) {
    stack = new TraceStack(stage, integration);
    stack.pixel.uvRendering = uvRendering;
    sampler = stack.sampler;
    level = stack.first();
  }

  /** Sets a guide's s and t for a place on a triangle. A cube's face is that of the middle. */
  public void project(Guide guide, int mesh, int triangle, double u, double v, Triple result) {
    SurfaceDisplacer.face(level, mesh, triangle, 1.0 / 3, 1.0 / 3, 0);
    scratch.set(level.normal());
    SurfaceDisplacer.face(level, mesh, triangle, u, v, 0);
    level.normal().set(scratch);
    guide.coordinates(level, result);
  }

  /** Says where the next sample lies in a texture, in texels from its top left corner. */
  public void aim(double x, double y, int width, int height) {
    stack.imagePosition.set(x, y, 0);
    stack.screenPosition.set(2 * x / width - 1, 1 - 2 * y / height, 0);
    stack.pixel.column = Math.min((int) x, width - 1);
    stack.pixel.row = Math.min((int) y, height - 1);
    stack.pixel.subpixel.set(x - stack.pixel.column, y - stack.pixel.row, 0);
  }

  /**
   * Starts a sample at a place on a triangle.
   *
   * @param share the sample's area, as a part of the triangle's
   */
  public void moveTo(int mesh, int triangle, double u, double v, double share) {
    landing.mesh = mesh;
    landing.triangle = triangle;
    landing.u = u;
    landing.v = v;
    landing.share = share;
    landing.white = false;
    stack.acquit();
    if (stack.blurs()) {
      // The meshes and the hierarchy must stand at the same time.
      stack.at(sampler.next());
    }
    level.importance = 1;
    level.landing = landing;
    level.intersect();
    level.closures.begin(level.view(), level.point.sideNormal);
    level.colour.set(0);
    level.opacity.set(1);
    stack.cameraRay.origin.set(level.ray.origin);
    stack.cameraRay.direction.set(level.ray.direction);
  }

  /** Sets the point's s, t and their width for its operators. Layers keep the mesh's. */
  public void guide(double s, double t, double width) {
    level.coordinates().set(s, t, width);
    level.guided = true;
  }

  @Override
  public ShadeContext context() {
    return level;
  }

  /** Sets the radiance that leaves the point, as the method finds it. This uses the point up. */
  public void lighting(Triple result) {
    level.landing = landing;
    level.estimate(1, result, opacity);
  }

  @Override
  public void irradiance(Triple result) {
    // The level below stands in for this one, whose operator is still running.
    TraceLevel below = level.next();
    below.bouncesAbove = level.bouncesAbove;
    landing.white = true;
    below.landing = landing;
    below.estimate(1, result, opacity);
    landing.white = false;
    result.scale(Math.PI);
  }

  /** Sets what one ray, drawn by the cosine, lets through within a distance; 0 is no limit. */
  public void openness(double distance, Triple result) {
    TracedRays rays = level.rays;
    if (distance > 0) {
      rays.limit(scratch.set(level.position()).addScaled(level.facingNormal(), distance));
    }
    int handle = rays.startGather(level.position(), level.facingNormal(), Math.PI / 2, 1, true);
    Gather gather = rays.gather(handle);
    gather.select(0);
    rays.shadow(level.position(), gather.direction(), true, result.set(1));
    rays.freeGather(handle);
  }

  /** Whether a sample may count. If no other operator spoilt it, the one that is named did. */
  public boolean accepts(Triple value, String operator) {
    if (!value.isFinite()) {
      stack.blame(operator, stack.stage.meshes().get(landing.mesh).object());
    }
    return !stack.spoilt();
  }

  /** Why the last sample may not count. */
  public Culprit culprit() {
    return stack.culprit();
  }

  public long rays() {
    return stack.rays();
  }
}
