package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.PlacedException;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Displacement;
import org.wizeye.api.shading.Material;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.kernel.relief.Displacer;

/** Runs the displacements of a stage's materials, on one thread. */
public final class SurfaceDisplacer implements Displacer {
  private final Stage stage;
  private final TraceStack stack;
  private final @Nullable Displacement[] forks;
  private final Triple rest = new Triple();

  /** The stage has the undisplaced meshes. */
  public SurfaceDisplacer(Stage stage) {
    this.stage = stage;
    this.stack = new TraceStack(stage, Integration.unlit());
    this.forks = new Displacement[stage.materials().size()];
  }

  /**
   * Takes a level to a place on a triangle, as a ray of some width that meets its front head on.
   */
  static void face(TraceLevel level, int mesh, int triangle, double u, double v, double width) {
    TrianglePoint place = level.point.place;
    place.moveTo(mesh, triangle, u, v);
    level.point.view.set(place.normal);
    level.ray.origin.set(place.position);
    level.ray.direction.setScaled(place.normal, -1);
    level.ray.start(width, 0, false);
    level.ray.far = 0;
    level.moveTo(mesh, triangle, u, v);
    level.point.width(width);
  }

  @Override
  public void offset(int mesh, int triangle, double u, double v, double width, Triple result) {
    TraceLevel level = stack.first();
    stack.sampler.startSample(Double.hashCode(triangle + u * Math.PI + v * Math.E) >>> 1);
    face(level, mesh, triangle, u, v, width);
    int surface = level.point.mesh().surface();
    Named<Material> material = stage.materials().get(surface);
    Displacement displacement = forks[surface];
    if (displacement == null) {
      displacement = material.prepared().relief().displacement().orElseThrow().fork();
      forks[surface] = displacement;
    }
    rest.set(level.position());
    displacement.process(level);
    if (!(result.setDifference(level.position(), rest).length() < FARTHEST)) {
      throw new PlacedException(
          "%s displaces the point %s of %s to %s"
              .formatted(material.operator(), rest, level.point.mesh().object(), level.position()),
          null);
    }
  }
}
