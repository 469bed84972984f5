package org.wizeye.kernel.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.ShadeContext;

/** A point on a mesh as one ray sees it: its normals, its attributes, and where rays leave it. */
public final class SurfacePoint {
  private static final int NO_CHANNEL = Integer.MIN_VALUE;

  /**
   * The cosine above the triangle's plane below which rays start to leave from the smooth surface.
   */
  private static final double TERMINATOR_COSINE = 0.1;

  public final TrianglePoint place;

  /** Towards the viewer. */
  public final Triple view = new Triple();

  /** The same, before any operator changed it. */
  public final Triple originalView = new Triple();

  /** The interpolated normal, on the front. */
  public final Triple normal = new Triple();

  /** The shading normal on the viewer's side, which materials may change. */
  public final Triple facingNormal = new Triple();

  /** The triangle's normal on the viewer's side. */
  public final Triple sideNormal = new Triple();

  private final Triple coordinates = new Triple();
  private final Triple scratch = new Triple();
  private final Triple offset = new Triple();
  private boolean backFace;
  private boolean moved;
  private double width;
  private int channelOfCoordinates;

  public SurfacePoint(PlacedMeshes meshes) {
    place = new TrianglePoint(meshes);
  }

  /** Moves to a place on a triangle; set the {@link #view} first. */
  public void moveTo(int mesh, int triangle, double u, double v) {
    moved = false;
    channelOfCoordinates = NO_CHANNEL;
    place.moveTo(mesh, triangle, u, v);
    originalView.set(view);
    PlacedMesh placed = place.mesh();
    backFace = place.normal.dot(view) < 0;
    double side = backFace ? -1 : 1;
    sideNormal.setScaled(place.normal, side);
    float[] normals = placed.mesh().normals();
    if (normals == null) {
      normal.set(place.normal);
    } else {
      double agreement =
          placed.normalToWorld(place.interpolate(normals, 3, normal)).dot(place.normal);
      if (agreement < 0) {
        normal.scale(-1);
      } else if (!(agreement > 0)) {
        normal.set(place.normal);
      }
    }
    facingNormal.setScaled(normal, side);
  }

  /** Becomes the end of a ray that met nothing: a place on no surface, facing the viewer. */
  public void moveOff(Triple position) {
    backFace = false;
    moved = false;
    channelOfCoordinates = NO_CHANNEL;
    place.moveOff(position, view);
    originalView.set(view);
    normal.set(view);
    facingNormal.set(view);
    sideNormal.set(view);
  }

  /** Puts the position elsewhere, and keeps all the rest. */
  public void move(Triple position) {
    offset.set(position);
    if (onSurface()) {
      place.moveTo(place.meshIndex(), place.triangle(), place.u, place.v);
      moved = !scratch.setDifference(offset, place.position).isZero();
    }
    place.position.set(offset);
  }

  /** Whether {@link #move} has taken the position off its triangle. */
  public boolean moved() {
    return moved;
  }

  public boolean onSurface() {
    return place.meshIndex() >= 0;
  }

  public PlacedMesh mesh() {
    return place.mesh();
  }

  public boolean backFace() {
    return backFace;
  }

  /** The width of the ray here, by which textures are filtered. */
  public double width() {
    return width;
  }

  public void width(double width) {
    this.width = width;
  }

  /**
   * Sets where a ray in a direction starts, just clear of the triangle.
   *
   * @param through whether it starts on the far side, not the viewer's
   */
  public void rayOrigin(Triple direction, boolean through, Triple origin) {
    origin.set(place.position);
    if (!onSurface()) {
      return;
    }
    if (moved) {
      // It may have been put on another surface, of which only the normal is known.
      double clearance = place.clearance() + 0x1p-20 * PlacedMesh.magnitude(origin);
      origin.addScaled(facingNormal, facingNormal.dot(direction) < 0 ? -clearance : clearance);
      return;
    }
    origin.addScaled(sideNormal, through ? -place.clearance() : place.clearance());
    double cosine = sideNormal.dot(direction);
    if (!through && cosine < TERMINATOR_COSINE) {
      float[] normals = mesh().mesh().normals();
      if (normals != null) {
        double amount = cosine > 0 ? 1 - cosine / TERMINATOR_COSINE : 1;
        offset.setDifference(place.position, place.corner);
        lift(normals, place.vertex0, amount * (1 - place.u - place.v), origin);
        offset.addScaled(place.edge1, -1);
        lift(normals, place.vertex1, amount * place.u, origin);
        offset.add(place.edge1).addScaled(place.edge2, -1);
        lift(normals, place.vertex2, amount * place.v, origin);
      }
    }
  }

  /**
   * Moves the origin towards one corner's tangent plane, if the point lies beneath it. The three
   * together reach the smooth surface that the normals describe, where the facets cast no shadow
   * (Hanika, "Hacking the Shadow Terminator", 2021).
   */
  private void lift(float[] normals, int vertex, double weight, Triple origin) {
    scratch.set(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
    if (mesh().normalToWorld(scratch).dot(sideNormal) < 0) {
      scratch.scale(-1);
    }
    double height = offset.dot(scratch);
    if (height < 0) {
      origin.addScaled(scratch, -height * weight);
    }
  }

  /** Whether a direction lies behind both the triangle and the shading normal. */
  public boolean behind(Triple direction) {
    return sideNormal.dot(direction) < 0 && facingNormal.dot(direction) <= 0;
  }

  /** A channel's texture coordinates, if the mesh has it. */
  public float @Nullable [] channel(int channel) {
    if (!onSurface()) {
      return null;
    }
    List<float[]> channels = mesh().mesh().textureCoordinates();
    return channel >= 0 && channel < channels.size() ? channels.get(channel) : null;
  }

  /** Gives s, t, and the ray's width in their units. */
  public Triple textureCoordinates(int channel) {
    if (channel == channelOfCoordinates) {
      return coordinates;
    }
    channelOfCoordinates = channel;
    float[] values = channel(channel);
    if (values == null) {
      return coordinates.set(0);
    }
    // The footprint is an ellipse, stretched by the slant; the square has the same area.
    double seenArea = 2 * place.area() * sideNormal.dot(originalView);
    double stretch = seenArea > 0 ? Math.sqrt(Math.abs(mappedArea(values)) / seenArea) : 0;
    return coordinates.set(
        place.interpolate(values, 2, 0), place.interpolate(values, 2, 1), width * stretch);
  }

  /** The change of s (component 0) or t (1) from the first corner to another. */
  private double change(float[] values, int vertex, int component) {
    return (double) values[2 * vertex + component] - values[2 * place.vertex0 + component];
  }

  /** Twice the triangle's signed area in texture space. */
  private double mappedArea(float[] values) {
    return change(values, place.vertex1, 0) * change(values, place.vertex2, 1)
        - change(values, place.vertex2, 0) * change(values, place.vertex1, 1);
  }

  /** The triangle's area in a channel's texture space. */
  public double textureArea(int channel) {
    float[] values = channel(channel);
    return values == null ? 0 : Math.abs(mappedArea(values)) / 2;
  }

  /** See {@link org.wizeye.api.shading.Face#axes}. */
  public void axes(int channel, Triple alongS, Triple alongT) {
    float[] values = channel(channel);
    double area = values == null ? 0 : mappedArea(values);
    if (values == null || area == 0) {
      alongS.set(0);
      alongT.set(0);
      return;
    }
    alongS
        .setScaled(place.edge1, change(values, place.vertex2, 1) / area)
        .addScaled(place.edge2, -change(values, place.vertex1, 1) / area);
    alongT
        .setScaled(place.edge2, change(values, place.vertex1, 0) / area)
        .addScaled(place.edge1, -change(values, place.vertex2, 0) / area);
  }

  /** See {@link org.wizeye.api.shading.Face#handedness}. */
  public int handedness(int channel) {
    float[] values = channel(channel);
    return values == null ? 0 : (int) (-Math.signum(mappedArea(values)) * mesh().handedness());
  }

  /** See {@link ShadeContext#tangents}. */
  public void tangents(int channel, Triple tangent, Triple bitangent) {
    float[] given = onSurface() ? mesh().mesh().tangents() : null;
    float[] values = channel(channel);
    double sign = 1;
    tangent.set(0);
    if (given != null) {
      mesh().vectorToWorld(place.interpolate(given, 4, tangent));
      sign = Math.copySign(1, place.interpolate(given, 4, 3)) * mesh().handedness();
    } else if (values != null) {
      // t runs down the image, so an unmirrored mapping has a negative area.
      double orientation = Math.signum(mappedArea(values));
      tangent
          .setScaled(place.edge1, orientation * change(values, place.vertex2, 1))
          .addScaled(place.edge2, -orientation * change(values, place.vertex1, 1));
      sign = (orientation > 0 ? -1 : 1) * mesh().handedness();
    }
    if (!(tangent.addScaled(normal, -tangent.dot(normal)).length() > 0)) {
      boolean upright = Math.abs(normal.y) < 0.9;
      tangent.setCross(scratch.set(0, upright ? 1 : 0, upright ? 0 : -1), normal);
    }
    bitangent.setCross(normal, tangent.normalize()).scale(sign);
  }

  /** See {@link ShadeContext#vertexColour}. */
  public double vertexColour(Triple colour) {
    float[] colours = onSurface() ? mesh().mesh().colours() : null;
    if (colours == null) {
      colour.set(1);
      return 1;
    }
    place.interpolate(colours, 4, colour);
    return place.interpolate(colours, 4, 3);
  }
}
