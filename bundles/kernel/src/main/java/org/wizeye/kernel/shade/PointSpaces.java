package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Space;
import org.wizeye.api.shading.Spaces;
import org.wizeye.kernel.film.Lens;
import org.wizeye.kernel.film.Outlook;
import org.wizeye.kernel.geometry.PlacedMesh;
import org.wizeye.kernel.geometry.SurfacePoint;

/** The camera's spaces, and that of the object which a point lies on. */
public final class PointSpaces implements Spaces {
  private final Outlook outlook;
  private final @Nullable SurfacePoint point;

  public PointSpaces(Outlook outlook, @Nullable SurfacePoint point) {
    this.outlook = outlook;
    this.point = point;
  }

  /** Null unless the space is that of an object. */
  private @Nullable PlacedMesh object(Space space) {
    return space == Space.OBJECT && point != null && point.onSurface() ? point.mesh() : null;
  }

  private static boolean followsCamera(Space space) {
    return space != Space.WORLD && space != Space.OBJECT;
  }

  @Override
  public Triple pointTo(Space space, Triple place) {
    if (!followsCamera(space)) {
      PlacedMesh object = object(space);
      return object == null ? place : object.pointToObject(place);
    }
    Lens lens = outlook.lens();
    lens.vectorToCamera(place.addScaled(lens.facts().position(), -1));
    if (space != Space.CAMERA) {
      lens.project(place);
    }
    return space == Space.CAMERA || space == Space.SCREEN
        ? place
        : place.set((1 + place.x) * halfWidth(space), (1 - place.y) * halfHeight(space), place.z);
  }

  @Override
  public Triple pointFrom(Space space, Triple place) {
    if (!followsCamera(space)) {
      PlacedMesh object = object(space);
      return object == null ? place : object.pointToWorld(place);
    }
    Lens lens = outlook.lens();
    if (space == Space.RASTER || space == Space.NDC) {
      place.set(place.x / halfWidth(space) - 1, 1 - place.y / halfHeight(space), place.z);
    }
    return lens.vectorFromCamera(space == Space.CAMERA ? place : lens.unproject(place))
        .add(lens.facts().position());
  }

  private double halfWidth(Space space) {
    return space == Space.RASTER ? outlook.width() / 2.0 : 0.5;
  }

  private double halfHeight(Space space) {
    return space == Space.RASTER ? outlook.height() / 2.0 : 0.5;
  }

  private Lens lensFor(Space space) {
    if (space != Space.CAMERA) {
      throw new WizEyeException(
          "only a point can be in a space of the picture, not a vector or a normal");
    }
    return outlook.lens();
  }

  @Override
  public Triple vectorTo(Space space, Triple vector) {
    PlacedMesh object = object(space);
    return object != null
        ? object.vectorToObject(vector)
        : followsCamera(space) ? lensFor(space).vectorToCamera(vector) : vector;
  }

  @Override
  public Triple vectorFrom(Space space, Triple vector) {
    PlacedMesh object = object(space);
    return object != null
        ? object.vectorToWorld(vector)
        : followsCamera(space) ? lensFor(space).vectorFromCamera(vector) : vector;
  }

  @Override
  public Triple normalTo(Space space, Triple normal) {
    PlacedMesh object = object(space);
    double length = normal.length();
    return object != null ? object.normalToObject(normal).scale(length) : vectorTo(space, normal);
  }

  @Override
  public Triple normalFrom(Space space, Triple normal) {
    PlacedMesh object = object(space);
    double length = normal.length();
    return object != null ? object.normalToWorld(normal).scale(length) : vectorFrom(space, normal);
  }
}
